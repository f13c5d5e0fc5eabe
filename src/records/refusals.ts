/** Two reasons for not reading a file, which matter when it merely lies in a folder of output. */
import { InputError } from "../errors.ts";

/** The file is no table at all. */
export class NoTable extends InputError {}

/** The file may hold a table, but cannot be looked into. */
export class Unopened extends InputError {}
