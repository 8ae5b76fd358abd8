// V8 sizes its heap by the machine, and on a large one lets the bot's garbage grow past 300 MB.
// These are the settings that it still heeds once it has started. They must come before the large imports.
import { setFlagsFromString } from 'node:v8'

// Frames are garbage at once, so the young generation need not grow.
setFlagsFromString('--semi-space-growth-factor=1')
setFlagsFromString('--heap-growing-percent=20')
// Optimising the WebAssembly of `fetch`'s HTTP parser takes more memory than it could ever repay.
setFlagsFromString('--liftoff-only')
setFlagsFromString('--no-wasm-tier-up')
setFlagsFromString('--no-wasm-dynamic-tiering')
// The reducer follows each full collection with two more, which cost what ten seconds of the stream do and free next to nothing.
setFlagsFromString('--memory-reducer-gc-count=0')
