import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The first Node on the path that is too old for the bot, so that the launcher hands over and stays as its parent. */
function olderNode() {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'node'))
    .filter((path) => existsSync(path))
    .map((path) => ({ path, version: execFileSync(path, ['-p', 'process.versions.node']).toString().trim() }))
    .find(({ version }) => Number.parseInt(version) < 24)
}

/** The ways that users start the bot. `processes` is how many then stay running. */
export function launchingNodes() {
  const older = olderNode()
  return [
    { path: process.execPath, version: process.versions.node, processes: 1 },
    ...(older ? [{ ...older, processes: 2 }] : []),
  ].map((node) => ({ ...node, name: `Node ${Number.parseInt(node.version)}` }))
}
