// Runs `concord` in the folder where `npm start` was typed.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../dist/cli.js");
