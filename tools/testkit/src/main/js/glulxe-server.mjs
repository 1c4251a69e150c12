// Plays one Glulx story after another on emglken's Glulxe, whose own command drops piped input.
// Usage: node glulxe-server.mjs EMGLKEN_FOLDER
// Each request is a line of Base64: the story's path, then its commands, one a line.
// Each reply is a line of Base64: what the story printed in its text windows.
import {readFileSync} from 'node:fs'
import {createInterface} from 'node:readline'
import {pathToFileURL} from 'node:url'

const build = `${process.argv[2]}/build`
const {default: createGlulxe} = await import(pathToFileURL(`${build}/glulxe.js`))
const wasm = await WebAssembly.compile(readFileSync(`${build}/glulxe.wasm`))
const FOLDER = '/story'
const STORY = `${FOLDER}/story.ulx`

/** The story's files, kept in memory so that a saved game touches no disk. */
class MemoryFiles {
    async = true

    constructor(story) {
        this.contents = {[STORY]: story}
    }

    get_dirs() {
        return Object.fromEntries(['storyfile', 'system_cwd', 'temp', 'working'].map(role => [role, FOLDER]))
    }

    set_storyfile_dir() { return this.get_dirs() }
    async exists(name) { return name in this.contents }
    async read(name) { return this.contents[name] ?? null }
    async delete(name) { delete this.contents[name] }

    async write(files) {
        for (const name in files) this.contents[name] = Uint8Array.from(files[name])
    }
}

/** Stands in for the GlkOte display: records the text, and types the next command when one is wanted. */
class Player {
    printed = []
    afterEcho = false

    constructor(commands, done) {
        this.commands = commands
        this.stop = () => done(this.printed.join(''))
    }

    init({accept}) {
        this.send = event => setImmediate(accept, event)
        this.send({type: 'init', gen: 0, support: [], metrics: {width: 250, height: 250}})
    }

    update({type, message, gen, content = [], input = [], specialinput, disable}) {
        if (type === 'error') return this.error(message)
        content.flatMap(window => window.text ?? []).forEach(paragraph => this.record(paragraph))
        const wanted = input.find(request => request.type)
        if (specialinput) {
            this.send({type: 'specialresponse', gen, response: specialinput.type, value: {filename: `${FOLDER}/saved`}})
        } else if (wanted && !disable && this.commands.length > 0) {
            const line = this.commands.shift()
            const value = wanted.type === 'char' ? line.charAt(0) || 'return' : line
            this.send({type: wanted.type, gen, window: wanted.id, value})
        } else {
            this.stop()
        }
    }

    record({append, content = []}) {
        if (!append && !this.afterEcho) this.printed.push('\n')
        // Frotz does not echo piped commands, and one expected output must serve both machines.
        for (const run of content) if (run.style !== 'input') this.printed.push(run.text ?? '')
        this.afterEcho = content.at(-1)?.style === 'input'
    }

    error(message) {
        this.printed.push(`\nGlulxe failed: ${message}`)
        this.stop()
    }
}

function instantiateWasm(imports, ready) {
    WebAssembly.instantiate(wasm, imports).then(instance => ready(instance, wasm))
    return {}
}

let player
// Emscripten reports a story's normal end by throwing.
process.on('unhandledRejection', reason => reason?.name === 'ExitStatus' || player.error(reason))

for await (const request of createInterface({input: process.stdin})) {
    const [path, ...commands] = Buffer.from(request, 'base64').toString().split('\n')
    const glulxe = await createGlulxe({instantiateWasm, print: console.error})
    const transcript = await new Promise(done => {
        player = new Player(commands, done)
        glulxe.start({arguments: ['--rngseed', '1', STORY], Dialog: new MemoryFiles(readFileSync(path)), GlkOte: player})
    })
    console.log(Buffer.from(transcript).toString('base64'))
}
