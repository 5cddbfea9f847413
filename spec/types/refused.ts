// The line below each "refused:" comment fails to compile, in both dialects, with that reason.
import { z } from "zod";
import { Argument, decorate, Group, lazy, Option, sourceOf, SubCommand, t, Unmatched } from "argclass";

enum Level {
  Low,
  High,
}
enum Colour {
  Red = "red",
  Blue = "blue",
}
class A {
  a = 1;
}
class B {
  b = 1;
}

export class App {
  // refused: the field is a list, so wrap its 'type' in t.list(...)
  @Argument({ type: t.int() }) ids: number[] = [];
  // refused: this field needs a 'type' setting
  @Option() ports: number[] = [];
  // refused: this field needs a 'type' setting
  @Option() mode: "a" | "b" = "a";
  // refused: this field needs a 'type' setting
  @Option() readonly fixedMode: "a" | "b" = "a";
  // refused: this field needs a 'type' setting
  @Option() level = Level.Low;
  // refused: this field needs a 'type' setting
  @Option() private colour = Colour.Red;
  // refused: this field needs a 'type' setting
  @Argument() sizes = new Map<string, number>();
  // refused: the field cannot hold the values of its 'type'
  @Option({ type: t.string() }) port = 8080;
  // refused: the field cannot hold the values of its 'type'
  @Option({ type: t.choice(["a", "b", "c"]) }) narrow: "a" | "b" = "a";
  // refused: the field cannot hold the values of its 'type'
  @Option({ type: t.int64() }) id = 0;
  // refused: the field cannot hold the values of its 'type'
  @Option({ type: t.tuple([t.int(), t.int()], { min: 1 }) }) point?: [number, number];
  // refused: the field cannot hold the values of its 'type'
  @Option({ type: t.json() }) data = { a: 1 };
  // refused: 'count' needs a number field
  @Option({ count: true }) verbose = false;
  // refused: the field cannot hold this 'value'
  @Option("--fast", { value: "fast" }) effort = 6;
  // refused: the field cannot hold this 'implicit'
  @Option({ implicit: 1 }) colourMode = "auto";
  // refused: 'prot' is not a field of this class
  @Option({ requires: "prot" }) host = "";
  // refused: 'flie' is not a field of this class
  @Option({ after: "flie" }) late = false;
  // refused: an argument on a '?' field needs 'optional: true'
  @Argument({ type: t.string() }) name?: string;
  // refused: the field cannot hold an instance of each class
  @SubCommand([A, B]) command!: A;
  // refused: the field cannot hold an instance of each class
  @SubCommand([A, lazy({ name: "b" }, async () => B)]) later!: A;
  // refused: this may be absent, so mark the field with '?'
  @SubCommand(A) single!: A;
  // refused: with 'repeat', the field must be a list
  @SubCommand([A, B], { repeat: true }) chain!: A | B;
  // refused: the field cannot hold an instance of each class
  @Group(A) group!: B;
  // refused: this may be absent, so mark the field with '?'
  @Group(A, { optional: true }) maybe!: A;
  // refused: @Unmatched needs a string[] field
  @Unmatched() rest: number[] = [];
  // refused: call a function of 't', as in type: t.int()
  @Option({ type: Number }) byConstructor = 1;
  // refused: call a function of 't', as in type: t.int()
  @Option("-u", { type: t.int }) uncalled?: number;
  // refused: call a function of 't', as in type: t.int()
  @Argument({ type: "string" }) byName = "";
  // refused: wrap the schema, as in type: t.schema(...)
  @Option({ type: z.number() }) bySchema = 1;
  // refused: 'negatable' stores false, so add '| false' to the field's type
  @Option({ implicit: "/", negatable: true }) open = "";
  // refused: 'descripton' does not exist
  @Option({ descripton: "A typo" }) typo = "";
  // refused: 'length' does not exist on type 'number'
  @Option({ validate: (value) => value.length }) size = 1;
}

// refused: '"prot"' is not assignable
sourceOf(new App(), "prot");
// refused: the field cannot hold the values of its 'type'
decorate(A, { a: Option({ type: t.string() }) });

class Injected {
  constructor(readonly client: URL) {}
}

export class Conditions {
  @Option() to = "";
  // refused: 'too' is not a field of this class
  @Option({ requiredIf: { too: "file" } }) path = "";
  // refused: 'al' is not a field of this class
  @Argument({ requiredUnless: ["to", "al"] }) name = "";
  // refused: is not assignable to parameter
  @Group(Injected) injected!: Injected;
}
