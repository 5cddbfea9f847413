import type { Class } from "../common/class";
import { rootNode, type CommandNode } from "../model/tree";
import { programName } from "../runtime/program";

export const commandOf = (type: Class, name = programName): CommandNode => rootNode(type, name);
