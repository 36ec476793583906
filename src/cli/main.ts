#!/usr/bin/env node
import { runProgram } from './program.ts'

// A reader that has gone away, as after `| head`, must not end the process in the middle of a deploy.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

const code = await runProgram(process.argv.slice(2))
// Exits once the output is flushed, without waiting for sockets to wind down.
process.stderr.write('', () => process.stdout.write('', () => process.exit(code)))
