// Every declaration here compiles, in both dialects, and every inferred type is exactly as stated.
import { z } from "zod";
import * as argclass from "argclass";
import {
  Argument,
  Command,
  createParser,
  decorate,
  Group,
  lazy,
  Option,
  parseInto,
  sourceOf,
  SubCommand,
  t,
  tryParse,
  Unmatched,
  type RunContext,
  type ValueType,
} from "argclass";

type Exactly<A, B> = [A, B, 0 extends 1 & A ? "any" : 1] extends [B, A, 1] ? true : false;
const is =
  <Expected>() =>
  <Actual>(actual: Actual, ...proof: Exactly<Actual, Expected> extends true ? [] : [never]) => [
    actual,
    proof,
  ];

enum Level {
  Low,
  High,
}
class A {
  a = 1;
}
class B {
  b = 1;
}

@Command({ name: "app" })
export class App {
  @Option() text = "";
  @Option() count = 0;
  @Option() flag = false;
  @Option() big = 0n;
  @Option() list: string[] = [];
  @Option() frozen: readonly string[] = [];
  @Option() url = new URL("https://example.com");
  @Option() date = new Date();
  @Option() readonly port = 8080;
  @Option({ type: t.int() }) readonly typedPort = 8080;
  @Option() private hidden = "";
  @Option({ type: t.int(), requires: "hidden", conflicts: ["flag", "text"] }) protected guarded?: number;
  @Option({ after: ["flag", "text"] }) late = false;
  @Argument({ match: (word) => word.length < 3 }) short = "";
  @Option("-v", { count: true }) verbose = 0;
  @Option({ type: t.choice(["a", "b"]) }) mode: "a" | "b" = "a";
  @Option({ type: t.choice(["a", "b"]) }) wider = "a";
  @Option({ type: t.choice(Level) }) level = Level.Low;
  @Option("--fast", { value: 1 }) @Option("--best", { value: 9 }) effort: 1 | 6 | 9 = 6;
  @Option("-a", { value: "a" }) letters: ("a" | "b")[] = [];
  @Option({ type: t.tuple([t.int(), t.string()], { min: 1 }) }) pair?: [number, string?];
  @Option({ type: t.map(t.int()) }) sizes = new Map<string, number>();
  @Option({ type: t.int(), validate: (value) => void is<number>()(value) }) typed?: number;
  @Option({ onMatch: (value) => is<string[]>()(value) }) untyped: string[] = [];
  @Option({ type: t.string(), implicit: "/", negatable: true }) open: string | false = false;
  @Option({ negatable: true }) cache = true;
  @Argument({ type: t.string(), optional: true }) name?: string;
  @Group([A, B]) either!: A | B;
  @Group(A, { repeat: true }) many: A[] = [];
  @Group(() => B, { optional: true }) maybe?: B;
  @SubCommand([A, lazy({ name: "b" }, async () => B)], { default: A }) command!: A | B;
  @Unmatched() rest: string[] = [];

  run(context: RunContext) {
    is<A>()(context.parent(A));
    return this.hidden.length;
  }
}

is<App>()(parseInto(App));
is<App>()(parseInto(new App(), []));
is<App>()(createParser(App).parseOrExit());
const result = tryParse(App);
if (result.kind === "ok") is<App>()(result.value);
sourceOf(new App(), "port");
decorate(A, { a: argclass.Option({ type: t.int() }) });
decorate(A, { a: Option("-a", { type: t.int() }) });

is<ValueType<bigint>>()(t.uint64({ max: 5n }));
is<ValueType<number[]>>()(t.fromDirectory(t.int()));
is<ValueType<number[]>>()(t.fromFile(t.list(t.int())));
is<ValueType<{ n: number }>>()(t.schema(z.object({ n: z.number() })));
is<ValueType<RegExp>>()(t.custom({ parse: async (text) => new RegExp(text) }));
is<ValueType<unknown>>()(t.json());

class Injected {
  @Option() to = "";
  @Option({ type: t.output(), requiredIf: { to: ["file", "pdf"] } }) path?: argclass.OutputFile;
  @Argument({ type: t.input(), requiredUnless: "to" }) source = t.input().parse("-");
  constructor(readonly client: URL) {}

  @argclass.Around() async count(next: () => Promise<string[]>, { signal }: argclass.CommandContext) {
    return signal.aborted || (await next()).length;
  }
}

export class Injecting {
  @argclass.SubCommand([Injected], { default: Injected }) command!: Injected;
}
export const client: URL = argclass.parseInto(Injected, [], {
  create: (type) => new type(new URL("a:b")),
}).client;
