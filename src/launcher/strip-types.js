// Prints, as JSON, the files named on standard input with their types removed.
import { readFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import process from 'node:process'
import { json } from 'node:stream/consumers'

const files = await json(process.stdin)
const stripped = files.map((file) => [file, stripTypeScriptTypes(readFileSync(file, 'utf8'))])
process.stdout.write(JSON.stringify(Object.fromEntries(stripped)))
