import { run } from "argclass";
import { Service } from "./service";

void run(Service);
