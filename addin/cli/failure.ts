import { CommanderError } from "commander";
import { logErrorMessage } from "office-addin-cli";
import { InputError } from "../../functions/formula/input-error";
import { EXIT, WrongCall } from "./exit";

/** Says what went wrong on standard error, and returns the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.wrongCall;
  if (error instanceof WrongCall || error instanceof InputError) {
    logErrorMessage(error);
    return error instanceof WrongCall ? EXIT.wrongCall : EXIT.badInput;
  }
  console.error("This is a fault in Termo, not in your input. Please report it.\n", error);
  return EXIT.fault;
}
