// The command lines of git commit, git log and git remote add. Prints what it parsed.
import { Argument, Command, Group, Option, parseOrExit, SubCommand, t, type Plugin } from "argclass";

export class MessageSource {
  @Option("-m", "--message", {
    valueFrom: "any",
    valueName: "text",
    description: "A paragraph of the message",
  })
  message: string[] = [];

  @Option("-F", "--file", { type: t.path(), description: "Read the message from a file" })
  file?: string;

  @Option("-C", "--reuse-message", {
    type: t.string(),
    valueName: "commit",
    description: "Copy a commit's message",
  })
  reuse?: string;
}

@Command({
  description: "Record changes",
  examples: ['git commit -am "Fix the build"', "git commit --amend --no-edit"],
})
export class Commit {
  @Option("-a", "--all", { conflicts: "paths", description: "Stage changed and deleted files first" })
  all = false;

  @Group(MessageSource, { rule: "atMostOne", heading: "Message" })
  source!: MessageSource;

  @Option({ description: "Replace the last commit" })
  amend = false;

  @Option("-e", "--edit", { type: t.boolean(), description: "Open the message in an editor" })
  edit?: boolean;

  @Option("-n", "--no-verify", { description: "Skip the pre-commit and commit-msg hooks" })
  noVerify = false;

  @Option("-s", "--signoff", { description: "Add a Signed-off-by trailer" })
  signoff = false;

  @Option("-S", "--gpg-sign", {
    type: t.string(),
    implicit: "",
    valueName: "key",
    description: "Sign the commit",
  })
  signingKey?: string;

  @Option("-u", "--untracked-files", {
    type: t.choice(["no", "normal", "all"]),
    implicit: "all",
    description: "Which untracked files to show",
  })
  untracked: "no" | "normal" | "all" = "normal";

  @Option({ type: t.string(), description: "Record another author" })
  author?: string;

  @Option({ description: "Commit even if nothing changed" })
  allowEmpty = false;

  @Argument({ type: t.list(t.path()), valueName: "pathspec", description: "Commit only these files" })
  paths: string[] = [];
}

/** `-3` is short for `-n 3`. It is a family of names, which a declaration cannot list. */
const countAsOption: Plugin = {
  name: "count-as-option",
  expand: ({ text, origin }) => (/^-\d+$/.test(text) ? [{ text: `-n${text.slice(1)}`, origin }] : undefined),
};

@Command({
  description: "Show commits",
  use: [countAsOption],
  examples: ["git log --oneline -5 main -- docs"],
})
export class Log {
  @Option("-n", "--max-count", { type: t.int(), valueName: "number", description: "Show at most this many" })
  maxCount?: number;

  @Option("--oneline", { value: "oneline", description: "Show one line for each commit" })
  @Option("--pretty", { implicit: "medium", description: "Use a named or custom format" })
  @Option("--format", { valueFrom: "attached", description: "The same as --pretty" })
  format = "medium";

  @Option("-p", "-u", "--patch", { description: "Show each commit's changes" })
  patch = false;

  @Option({ description: "Draw the history beside the commits" })
  graph = false;

  @Option({ description: "Start from every ref" })
  all = false;

  @Option({
    type: t.choice(["short", "full", "auto", "no"]),
    implicit: "short",
    description: "Show the names of refs",
  })
  decorate: "short" | "full" | "auto" | "no" = "auto";

  @Option("--since", "--after", { type: t.string(), valueName: "date", description: "Only later commits" })
  since?: string;

  @Option("--author", { valueName: "pattern", description: "Only commits by these authors" })
  authors: string[] = [];

  @Option("-S", {
    type: t.string(),
    valueName: "text",
    description: "Only commits that add or remove this text",
  })
  pickaxe?: string;

  @Argument({ valueName: "revision", description: "The commits to start from, or a range" })
  revisions: string[] = [];

  @Argument({
    type: t.list(t.path()),
    afterDashes: true,
    valueName: "path",
    description: "Only commits that touch these",
  })
  paths: string[] = [];
}

@Command({
  name: "add",
  description: "Add a remote",
  examples: ["git remote add -f upstream ../upstream.git"],
})
export class RemoteAdd {
  @Option("-f", "--fetch", { description: "Fetch from it at once" })
  fetch = false;

  @Option("-t", "--track", { valueName: "branch", description: "Track only these branches" })
  track: string[] = [];

  @Option({ type: t.boolean(), description: "Import every tag, or with --no-tags none" })
  tags?: boolean;

  @Option({ type: t.choice(["fetch", "push"]), valueFrom: "attached", description: "Mirror all refs" })
  mirror?: "fetch" | "push";

  @Argument({ type: t.string(), description: "What to call it" })
  name!: string;

  @Argument({ type: t.string(), description: "Where it is" })
  url!: string;
}

@Command({ description: "List or add remotes" })
export class Remote {
  @Option("-v", "--verbose", { local: true, description: "Show each remote's address" }) verbose = false;
  @SubCommand(RemoteAdd) add?: RemoteAdd;
}

@Command({ name: "git", description: "Track the history of files", abbreviations: true })
export class Git {
  @Option("-C", {
    type: t.list(t.path()),
    local: true,
    valueName: "path",
    description: "Start in this folder",
  })
  folders: string[] = [];

  @Option("-c", { type: t.map(t.string()), local: true, description: "Override a setting" })
  config = new Map<string, string>();

  @Option("-P", "--no-pager", { local: true, description: "Do not use a pager" })
  noPager = false;

  @SubCommand([Commit, Log, Remote])
  command!: Commit | Log | Remote;
}

if (require.main === module) console.dir(parseOrExit(Git), { depth: null });
