/** The `config` command as classes. It is parsed like any other, which gives it help, errors and completion. */
import { after } from "../../common/awaitable";
import type { Class } from "../../common/class";
import { Command, decorate, SubCommand, t, type ArgumentSettings, type OptionSettings } from "../../index";
import { declareField } from "../../seam/index";
import { isShared, type ConfigFormat } from "../format";
import { keysOf } from "../read/sections";
import { descriptionOf, fieldsNamed } from "./keys/catalogue";
import type { Session } from "./session";
import { Choice } from "./target";

export const ACTIONS = ["get", "set", "unset", "list", "path", "init"] as const;

export interface Summary {
  readonly name: string;
  readonly description: string;
}

/** A parsed line. Each action fills only the arguments and options that it declares. */
export class Request extends Choice {
  declare action: (typeof ACTIONS)[number];
  key!: string;
  value!: string[];
  format: string | undefined;
}

/** The formats that `--format` chooses among. Without a `name`, the paths settle the format. */
export function formatsByName({ search: { name, formats } }: Session): Map<string, ConfigFormat> {
  const own = name ? formats.filter((format) => !isShared(format)) : [];
  return new Map(own.map((format) => [format.name.toLowerCase(), format]));
}

/** `value` replaces settings of the argument of `set`, so that Tab can complete it as its field's. */
export function commandClass(
  session: Session,
  { name, description }: Summary,
  value: ArgumentSettings = {},
): Class<{ request: Request }> {
  const fullName = [...session.context.path, name].join(" ");
  class Config {
    request!: Request;
  }
  const actions = ACTIONS.map((action) => actionClass(session, action, value));
  return decorate(
    Config,
    { request: SubCommand(actions) },
    Command({ name: fullName, description, helpNames: session.root.model.settings.helpNames }),
  );
}

function actionClass(session: Session, action: Request["action"], value: ArgumentSettings): Class<Request> {
  const { messages, option: fileNames, root } = session;
  class Action extends Request {
    override action = action;
  }
  const argument = (key: string, settings: ArgumentSettings) =>
    declareField(Action, key, { kind: "argument", settings });
  const option = (key: string, names: readonly string[], settings: OptionSettings) =>
    declareField(Action, key, { kind: "option", names, settings });

  const complete = (prefix: string) =>
    after(fieldsNamed(keysOf(root), prefix), (fields) =>
      fields.map(({ name, field }) => ({ value: name, description: descriptionOf(field).split("\n")[0] })),
    );
  if (action === "get" || action === "set" || action === "unset")
    argument("key", { type: t.string(), description: messages.keyArgument, complete });
  if (action === "set")
    argument("value", {
      type: t.list(t.string()),
      required: true,
      description: messages.valueArgument,
      ...value,
    });

  option("user", ["--user"], { description: messages.userOption, negatable: false });
  option("project", ["--project"], {
    description: messages.projectOption,
    negatable: false,
    conflicts: "user",
  });
  if (fileNames.length) {
    const settings = { type: t.list(t.path()), valueName: "file", description: messages.fileOption };
    option("config", fileNames, { ...settings, conflicts: ["user", "project"] });
  }
  const formats = [...formatsByName(session).keys()];
  if (action === "init" && formats.length > 1) {
    const conflicts = fileNames.length ? "config" : [];
    option("format", ["--format"], {
      type: t.choice(formats),
      description: messages.formatOption,
      conflicts,
    });
  }
  return decorate(Action, {}, Command({ name: action, description: messages[`${action}Command`] }));
}
