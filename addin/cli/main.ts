import { keepDataIn } from "../../functions/user-data/store";
import { folderStore } from "./data-folder";
import { program } from "./program";

keepDataIn(folderStore());
program.hook("preAction", async () => {
  const { data } = program.opts<{ data?: string }>();
  if (data !== undefined) await (await import("./data-search")).loadDataUnder(data);
});

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

program.parseAsync().catch(async (error: unknown) => {
  const { reportFailure } = await import("./failure");
  process.exitCode = reportFailure(error);
});
