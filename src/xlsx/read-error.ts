/** A file that cannot be read as a workbook. The message, for the user, follows the file's name. */
export class UnreadableFile extends Error {}

export function damaged(detail: string): UnreadableFile {
  return new UnreadableFile(
    `The file is damaged: ${detail}. Open it in Excel and save it again, or get a new copy.`,
  );
}
