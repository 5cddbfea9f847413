/** The names of the settings, for programs that run without a type check. The compiler keeps the lists whole. */
import type * as Declared from "../../decorators/settings";

const settingsOf = <Settings>(decorator: string, known: Record<keyof Settings, true>) => ({
  decorator,
  known,
});

const PARAMETER: Record<keyof Declared.ParameterSettings, true> = {
  type: true,
  description: true,
  valueName: true,
  defaultText: true,
  required: true,
  requiredIf: true,
  requiredUnless: true,
  prompt: true,
  hidden: true,
  deprecated: true,
  env: true,
  requires: true,
  conflicts: true,
  validate: true,
  onMatch: true,
  secret: true,
  complete: true,
  cliOnly: true,
  persist: true,
};

export const SETTINGS = {
  option: settingsOf<Declared.OptionSettings>("@Option", {
    ...PARAMETER,
    count: true,
    value: true,
    implicit: true,
    valueFrom: true,
    negatable: true,
    once: true,
    local: true,
    readOnly: true,
    match: true,
    after: true,
  }),
  argument: settingsOf<Declared.ArgumentSettings>("@Argument", {
    ...PARAMETER,
    optional: true,
    passthrough: true,
    afterDashes: true,
    match: true,
  }),
  command: settingsOf<Declared.CommandSettings>("@Command", {
    name: true,
    aliases: true,
    description: true,
    version: true,
    examples: true,
    epilog: true,
    hidden: true,
    deprecated: true,
    envPrefix: true,
    use: true,
    abbreviations: true,
    slashOptions: true,
    helpNames: true,
    versionNames: true,
    helpWhenEmpty: true,
    effect: true,
  }),
  subcommand: settingsOf<Declared.SubCommandSettings>("@SubCommand", {
    optional: true,
    default: true,
    repeat: true,
  }),
  group: settingsOf<Declared.GroupSettings>("@Group", {
    heading: true,
    prefix: true,
    rename: true,
    optional: true,
    rule: true,
    repeat: true,
    joinable: true,
  }),
  unmatched: settingsOf<Declared.UnmatchedSettings>("@Unmatched", { match: true }),
};

const VALUED = ["option", "argument"];

/** Settings of other libraries, and how to say the same here. */
export const HABITS: readonly { names: string; kinds?: readonly string[]; fix: string }[] = [
  {
    names: "short long alias aliases char flag flags name names",
    kinds: ["option"],
    fix: 'put the names first, as in @Option("-p", "--port")',
  },
  {
    names: "default defaultValue initial",
    kinds: VALUED,
    fix: "give the field an initializer, as in port = 8080",
  },
  { names: "choices enum options values", kinds: VALUED, fix: "write { type: t.choice([...]) }" },
  { names: "multiple array variadic nargs", kinds: VALUED, fix: "write { type: t.list(...) }" },
  {
    names: "parse parser coerce transform argParser",
    kinds: VALUED,
    fix: "write { type: t.custom({ parse }) }",
  },
  { names: "min max", kinds: VALUED, fix: "give it to the type, as in t.int({ min: 1 })" },
  { names: "name metavar placeholder", kinds: VALUED, fix: "write 'valueName'" },
  { names: "demand demandOption mandatory", kinds: VALUED, fix: "write 'required'" },
  { names: "implies dependsOn", kinds: VALUED, fix: "write 'requires'" },
  { names: "describe desc help brief summary", fix: "write 'description'" },
];
