/** Enough for the ports, types and headers of any workbook, and small enough to keep all day. */
const MOST_KEPT = 10_000;

/** Keeps a function's answers: the same few texts stand in row after row, and in every reading. */
export function remembered<Answer>(answerTo: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as Answer;
    if (answers.size === MOST_KEPT) answers.clear();
    const answer = answerTo(text);
    answers.set(text, answer);
    return answer;
  };
}
