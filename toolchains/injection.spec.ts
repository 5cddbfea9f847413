// Commands whose constructors are filled by real containers.
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { installed, outputOf, tarball, tool } from "./support";

const commands = (injectable) => `
  ${injectable} class Greeter {
    greet(name: string) { return "Hello, " + name; }
  }
  @Command({ description: "Say hello" })
  ${injectable} class Greet {
    @Option() name = "world";
    constructor(private readonly greeter: Greeter) {}
    run({ stdout }: CommandContext) { stdout.write(this.greeter.greet(this.name) + "\\n"); }
  }
  ${injectable} @Command({ name: "app" }) class App {
    @SubCommand([Greet], { repeat: true }) commands!: Greet[];
    constructor(private readonly greeter: Greeter) {}
    @Around() announce(next: () => Promise<unknown>) { console.log(this.greeter.greet("root")); return next(); }
  }`;
const IMPORT = 'import { Around, Command, Option, run, SubCommand, type CommandContext } from "argclass";';

const PROGRAMS = {
  tsyringe: `import "reflect-metadata";
    import { container, injectable } from "tsyringe";
    ${IMPORT} ${commands("@injectable()")}
    void run(App, undefined, { create: (type) => container.resolve(type) });`,

  "nest-providers": `${IMPORT}
    import { Injectable, Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    ${commands("@Injectable()")}
    @Module({ providers: [Greeter, Greet, App] }) class AppModule {}
    void NestFactory.createApplicationContext(AppModule, { logger: false }).then(async (app) => {
      await run(App, undefined, { create: (type) => app.get(type) });
      await app.close();
    });`,

  "nest-module-ref": `import { Injectable, Module } from "@nestjs/common";
    import { ModuleRef, NestFactory } from "@nestjs/core";
    ${IMPORT} ${commands("@Injectable()")}
    @Module({ providers: [Greeter] }) class AppModule {
      constructor(readonly ref: ModuleRef) {}
    }
    void NestFactory.createApplicationContext(AppModule, { logger: false }).then(async (app) => {
      await run(App, undefined, { create: (type) => app.get(AppModule).ref.create(type) });
      await app.close();
    });`,
};

describe("io.create", () => {
  let project;
  before(() => {
    project = installed({}, tarball());
    for (const name of ["@nestjs", "tsyringe", "rxjs"])
      symlinkSync(tool(name), join(project, "node_modules", name));
    const files = Object.keys(PROGRAMS).map((name) => `${name}.ts`);
    for (const [name, source] of Object.entries(PROGRAMS)) writeFileSync(join(project, `${name}.ts`), source);
    const options =
      "--strict --skipLibCheck --module node20 --experimentalDecorators --emitDecoratorMetadata";
    outputOf(project, tool("typescript/bin/tsc"), ...options.split(" "), ...files);
  });
  const printed = (name, line) => outputOf(project, process.execPath, `${name}.js`, ...line.split(" "));

  for (const name of Object.keys(PROGRAMS)) {
    it(`injects the root and a subcommand with ${name}`, () => {
      expect(printed(name, "greet --name Ada")).to.equal("Hello, root\nHello, Ada\n");
      expect(printed(name, "greet --help")).to.contain("Say hello").and.contain("default: world");
    });
  }

  for (const name of ["tsyringe", "nest-module-ref"]) {
    it(`gives each link of a chain its own instance with ${name}`, () =>
      expect(printed(name, "greet --name Ada greet")).to.equal(
        "Hello, root\nHello, Ada\nHello, root\nHello, world\n",
      ));
  }
});
