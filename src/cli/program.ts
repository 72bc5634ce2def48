import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import packageJson from "../../package.json";
import { STARTER_NAMES, type StarterName, STARTERS } from "../samples";
import { STUDIES, STUDY_NAMES, type StudyName } from "../studies/catalogue";
import { UnsuitableCase } from "../studies/study";
import { check, type CheckOptions } from "./commands/check";
import { exportLp, type ExportOptions } from "./commands/export";
import { sample } from "./commands/sample";
import { scenarios } from "./commands/scenarios";
import { serve, type ServeOptions } from "./commands/serve";
import { site, type SiteOptions } from "./commands/site";
import { solve, type SolveOptions } from "./commands/solve";
import type { SolvingOptions } from "./commands/solving";
import { study } from "./commands/study";
import { BadInput, EXIT } from "./exit";
import type { Host } from "./host";
import { BUILT_FOR } from "./hosting/addin-files";
import { print, prose } from "./terminal";

/** Waits for the work of the command that was chosen, and keeps its exit status. */
type Finish = (work: Promise<number>) => Promise<void>;

/** Runs one command line, and returns its exit status. Only a fault of SlotPlan's own is thrown. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  let status: number = EXIT.done;
  try {
    await program(host, async (work) => {
      status = await work;
    }).parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    if (!(error instanceof BadInput || error instanceof UnsuitableCase)) throw error;
    print(host.stderr, prose(host.stderr, error.message));
    return EXIT.badInput;
  }
}

function program(host: Host, finish: Finish): Command {
  const slotplan = new Command("slotplan")
    .description("Slot exchange and purchase planning for container carriers.")
    .version(packageJson.version)
    .addHelpText(
      "after",
      "\nExit status: 0 done; 2 bad input or usage; 3 infeasible; 4 stopped with no plan.",
    )
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
    })
    .showHelpAfterError("Add --help to see how it is used.")
    .exitOverride();
  addSolvingCommands(slotplan, host, finish);
  addFileCommands(slotplan, host, finish);
  addHostingCommands(slotplan, host, finish);
  return slotplan;
}

function addSolvingCommands(slotplan: Command, host: Host, finish: Finish): void {
  solving(slotplan.command("solve").description("find the most profitable plan"))
    .option("--scenario <NAME>", "solve one row of Scenarios in place of the base case")
    .action((book: string, options: SolveOptions) => finish(solve(book, options, host)));

  solving(
    slotplan
      .command("study")
      .description("answer one question of the negotiation")
      .addArgument(new Argument("<NAME>", "the study").choices(STUDY_NAMES)),
  )
    .addHelpText(
      "after",
      helpList("Studies", STUDY_NAMES, (name) => STUDIES[name].question),
    )
    .action((name: StudyName, book: string, options: SolvingOptions) =>
      finish(study(name, book, options, host)),
    );

  solving(
    slotplan.command("scenarios").description("solve every row of Scenarios, side by side"),
  ).action((book: string, options: SolvingOptions) => finish(scenarios(book, options, host)));
}

function addFileCommands(slotplan: Command, host: Host, finish: Finish): void {
  reading(slotplan.command("check").description("show how the workbook is read, without solving"))
    .addOption(jsonOption())
    .action((book: string, options: CheckOptions) => finish(check(book, options, host)));

  reading(slotplan.command("export").description("write the model for any other solver"))
    .requiredOption("--out <MODEL.lp>", "the file to write, in LP format")
    .action((book: string, options: ExportOptions) => finish(exportLp(book, options, host)));

  slotplan
    .command("sample")
    .description("write a workbook of synthetic data, or an empty template")
    .addArgument(
      new Argument("[NAME]", "the workbook").choices(STARTER_NAMES).default(STARTER_NAMES[0]),
    )
    .requiredOption("--out <BOOK.xlsx>", "the file to write")
    .addHelpText(
      "after",
      helpList("Workbooks", STARTER_NAMES, (name) => STARTERS[name].about),
    )
    .action((name: StarterName, options: { out: string }) => finish(sample(name, options, host)));
}

function addHostingCommands(slotplan: Command, host: Host, finish: Finish): void {
  slotplan
    .command("serve")
    .description("serve the add-in on https://localhost")
    .addOption(new Option("--port <PORT>", "the port").argParser(port).default(+BUILT_FOR.port))
    .option("--cert <FILE>", "a PEM certificate, in place of the development one")
    .option("--key <FILE>", "its private key")
    .action((options: ServeOptions) => finish(serve(options, host)));

  slotplan
    .command("site")
    .description("write the add-in and its manifest for a static web host")
    .requiredOption("--url <ADDRESS>", "the HTTPS address that it will be published at")
    .requiredOption("--out <FOLDER>", "the folder to write")
    .action((options: SiteOptions) => finish(site(options, host)));
}

function reading(command: Command): Command {
  return command
    .argument("<BOOK.xlsx>", "the workbook, which is never changed")
    .option(
      "--set <NAME=VALUE>",
      'change a setting, as in --set "Time limit=60"; may be repeated',
      (text: string, earlier?: string[]) => [...(earlier ?? []), text],
    );
}

function solving(command: Command): Command {
  return reading(command)
    .option("--out <RESULTS.xlsx>", "write the result sheets to this file")
    .addOption(jsonOption());
}

function jsonOption(): Option {
  return new Option("--json", "print one JSON object in place of text");
}

function helpList<Name extends string>(
  title: string,
  names: readonly Name[],
  describe: (name: Name) => string,
): string {
  return [`\n${title}:`, ...names.map((name) => `  ${name.padEnd(16)}${describe(name)}`)].join(
    "\n",
  );
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("Give a whole number up to 65535.");
  }
  return Number(text);
}
