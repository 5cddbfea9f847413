/** The `argclass` executable. */
import { version } from "../../package.json";
import type { Class } from "../common/class";
import { describeCommand, jsonSchema, manPage, markdown } from "../docs/index";
import { Command, Option, SubCommand, t } from "../index";
import { Check } from "./check";
import { Generator } from "./generator";

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

@Command({
  name: "man",
  description: "Write the man page",
  examples: ["argclass man dist/site.js Site -o man/site.1"],
})
class Man extends Generator {
  @Option({ type: t.string({ pattern: /^\d\w*$/ }), description: "The section of the manual" })
  section = "1";

  @Option({ type: t.date(), description: "The day in the footer, if not that of SOURCE_DATE_EPOCH" })
  date?: Date;

  protected generate(program: Class): Promise<string> {
    return manPage(program, { name: this.name, section: this.section, date: this.date });
  }
}

@Command({ name: "markdown", description: "Write the reference as Markdown" })
class Markdown extends Generator {
  protected generate(program: Class): Promise<string> {
    return markdown(program, { name: this.name });
  }
}

@Command({ name: "schema", description: "Write the JSON Schema of the config file" })
class Schema extends Generator {
  protected async generate(program: Class): Promise<string> {
    return asJson(await jsonSchema(program, { name: this.name }));
  }
}

@Command({
  name: "describe",
  description: "Write the whole command line as JSON, for 'check'",
  examples: ["argclass describe dist/site.js Site -o site.cli.json"],
})
class Describe extends Generator {
  protected async generate(program: Class): Promise<string> {
    return asJson(await describeCommand(program, { name: this.name }));
  }
}

@Command({
  name: "argclass",
  version,
  description: "Make documents from a command's class, and guard it against breaking changes",
})
export class Argclass {
  @SubCommand([Man, Markdown, Schema, Describe, Check])
  command!: Man | Markdown | Schema | Describe | Check;
}
