import Ajv from "ajv";
import { expect } from "chai";
import { Command, Option, t } from "argclass";
import { configFile, dotenv, secretFiles } from "argclass/config";
import { describeCommand, diffCommands, jsonSchema, manPage, markdown } from "argclass/docs";

function appWith(...use) {
  @Command({ name: "app", envPrefix: "APP", use })
  class App {
    @Option({ type: t.int() }) port = 80;
    @Option({ type: t.list(t.int()) }) sizes: number[] = [];
    @Option({ type: t.map(t.duration()) }) waits?: Map<string, number>;
  }
  return App;
}

async function changes(before, after) {
  const saved = async (plugin) => JSON.parse(JSON.stringify(await describeCommand(appWith(plugin))));
  return diffCommands(await saved(before), await saved(after)).map(({ breaking, message }) => [
    breaking,
    message,
  ]);
}

describe("what is generated for deployed settings", () => {
  it("lists the files in their order, and says how they are read", async () => {
    const files = configFile({ shared: { "package.json": "app" }, interpolate: true, extends: true });
    const page = await markdown(appWith(files, dotenv(), secretFiles({ directory: "/run/secrets/" })));
    expect(page).to.contain("./package.json (section app)\n.env\n.env.local\n/run/secrets/<VARIABLE>\n");
    expect(page).to.match(/_FILE after its name.*NAME:-default.*The key extends/);
  });

  it("tells of _FILE variables without a list of files", async () => {
    expect(await manPage(appWith(secretFiles()))).to.match(
      /FILES[^]*with _FILE after its name[^]*value\.\n$/,
    );
  });

  for (const [before, after, breaking, message] of [
    [
      configFile({ shared: { "a.json": "a" } }),
      configFile(),
      true,
      "'./a.json (section a)' is no longer read",
    ],
    [configFile(), configFile({ unknownKeys: "error" }), true, "unknown keys are now refused"],
    [configFile({ unknownKeys: "error" }), configFile(), false, "unknown keys are no longer refused"],
    [configFile(), configFile({ interpolate: true }), true, "variables in files are now expanded"],
    [
      configFile({ extends: true }),
      configFile({ extends: false }),
      true,
      "the key 'extends' is no longer read",
    ],
    [configFile(), configFile({ extends: true }), false, "the key 'extends' is now read"],
    [dotenv(), dotenv({ paths: [".env"] }), true, "'.env.local' is no longer read"],
    [secretFiles({ directory: "/a" }), secretFiles(), true, "'/a/<VARIABLE>' is no longer read"],
    [
      secretFiles(),
      { ...secretFiles(), files: { paths: [] } },
      true,
      "variables that end in '_FILE' are no longer read",
    ],
  ])
    it(`finds that ${message}`, async () =>
      expect(await changes(before, after)).to.eql([[breaking, message]]));

  it("lets the schema accept what the file may hold, and no more", async () => {
    const accepts = async (settings, data) =>
      new Ajv().validate(await jsonSchema(appWith(configFile(settings))), data);
    for (const [settings, data] of [
      [{ extends: true }, { extends: ["a.json"] }],
      [{ unknownKeys: "ignore" }, { other: 1 }],
      [{ interpolate: true }, { port: "${P}", sizes: [1, "${S}"], waits: { a: "${W}" } }],
    ])
      expect([await accepts(settings, data), await accepts({}, data)]).to.eql([true, false]);
    expect(await accepts({ interpolate: true }, { port: "x" })).to.equal(false);
  });
});
