import { expect } from "chai";
import { parsers } from "prettier/plugins/markdown";
import { createParser } from "argclass";
import { configFile } from "argclass/config";
import { markdown } from "argclass/docs";
import { Naval } from "../../samples/naval";
import { quiet, text } from "../support/parse";
import { AWKWARD, awkward, command, commands, option, program } from "./programs";
import { SAMPLES } from "./samples";

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const nodesOf = async (type) => flatten(await parsers.markdown.parse(await markdown(type), {}));
const textOf = (node) =>
  flatten(node)
    .map(({ type, value = "" }) => (type === "break" ? "\n" : value))
    .join("");

describe("markdown", () => {
  it("ends with the config files", async () => {
    const page = await markdown(program({}, { use: [configFile({ paths: ["/etc/app.ini", "app.ini"] })] }));
    expect(page).to.match(/\n## Files\n\n.+\n\n```text\n\/etc\/app.ini\napp.ini\n```\n$/);
  });

  it("gives each command a heading, a usage line and its rows", async () => {
    const serve = command(
      "serve",
      { port: option(80, "-p", { description: "Where", env: "WEB_PORT" }) },
      {
        description: "Serve it",
        examples: [{ command: "app serve -p 1", description: "Low" }],
      },
    );
    expect(await markdown(program({ root: option("."), command: commands([serve]) }))).to.equal(text`
      # app

      \`\`\`text
      app [options] <command>
      \`\`\`

      **Commands**

      - [\`serve\`](#app-serve): Serve it

      **Options**

      - \`--root <root>\`: (default: .)
      - \`-h, --help\`: Show this help

      ## app serve

      Serve it

      \`\`\`text
      app [--root <root>] serve [-p <port>]
      \`\`\`

      **Options**

      - \`-p <port>\`: Where (default: 80; env: WEB_PORT)

      **Inherited options**

      \`--root\`

      **Examples**

      Low

      \`\`\`sh
      app serve -p 1
      \`\`\`
    `);
  });

  for (const type of SAMPLES) {
    it(`has every row of the help of ${type.name}`, async () => {
      const items = (await nodesOf(type)).filter(({ type }) => type === "listItem").map(textOf);
      const rows = [];
      createParser(type, quiet()).help([], { depth: 9, filter: (row) => rows.push(row) > 0 });
      expect(rows).not.to.be.empty;
      for (const { term, description, notes } of rows) {
        const explanation = `${description} ${notes.length ? `(${notes.join("; ")})` : ""}`.trim();
        expect(items).to.include(explanation ? `${term}: ${explanation}` : term);
      }
    });
  }

  it("links to a command below a nameless one, and tells headings apart that GitHub would number", async () => {
    const links = async (type) => (await nodesOf(type)).flatMap(({ url }) => url ?? []);
    expect(await links(Naval)).to.include("#naval-ship-move");
    expect(await links(program({ command: commands([command("db:up"), command("dbup")]) }))).to.deep.equal([
      "#app-dbup",
      "#app-dbup-1",
    ]);
  });

  it("renders text that looks like markup as it was written", async () => {
    const nodes = await nodesOf(awkward());
    const of = (kind) => nodes.filter(({ type }) => type === kind).map(textOf);
    expect(of("paragraph")).to.include.members([AWKWARD.join("\n"), "\u00a0\u00a0\u00a0\u00a0indented"]);
    expect(of("listItem")).to.include.members(AWKWARD.map((line, index) => `--option${index}: ${line}`));
    expect(of("inlineCode")).to.include('-`, .x <"v">');
    expect(of("code").slice(1)).to.deep.equal(AWKWARD);
    expect([...of("heading"), ...of("html"), ...of("emphasis"), ...of("link")]).to.deep.equal(["awkward"]);
  });
});
