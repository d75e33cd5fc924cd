import { program } from "./program";

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

program.parseAsync().catch(async (error: unknown) => {
  const { reportFailure } = await import("./failure");
  process.exitCode = reportFailure(error);
});
