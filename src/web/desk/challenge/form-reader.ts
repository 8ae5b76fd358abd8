import { buffer } from 'node:stream/consumers'
import type { MarkedBook } from '../../../adapters/files/doubts.ts'
import { readBooks } from '../../../adapters/files/read-books.ts'
import { readPrompts } from '../../../adapters/files/read-prompts.ts'
import { answerOnce } from '../../../adapters/subprocess.ts'
import type { Shape } from '../../../core/challenges/shape.ts'
import { UserError } from '../../../core/user-error.ts'
import { withoutUntouched } from './untouched.ts'

export interface FormRead {
  fields: Record<string, string>
  hadFile: boolean
  reading: Content | { complaint: string }
}

interface Content {
  books?: MarkedBook[]
  prompts?: string[]
  notes: string[]
}

// The whole form is parsed here, since unpacking a 10 MB upload alone takes several times that in memory.
answerOnce(
  async ({ contentType, kind }: { contentType: string; kind?: Shape['kind'] }): Promise<FormRead> => {
    const headers = { 'content-type': contentType }
    const form = await new Response(await buffer(process.stdin), { headers }).formData()
    const sent: Record<string, string> = Object.fromEntries(
      [...form].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value.trim()]] : [])),
    )
    const chosen = form.get('file')
    const file = chosen instanceof File && chosen.name ? chosen : undefined
    const fields = withoutUntouched(sent)
    // A form that starts from a challenge of some `kind` need bring no books or prompts.
    const bringsNone = kind === 'list' ? !fields.books : kind && fields.books === undefined
    if (bringsNone && !file) return { fields, hadFile: false, reading: { notes: [] } }
    const reading = await contentOf({ ...fields, ...(kind && { kind }) }, file).catch((error: unknown) => {
      if (error instanceof UserError) return { complaint: error.message }
      throw error
    })
    return { fields, hadFile: file !== undefined, reading }
  },
)

async function contentOf(fields: FormRead['fields'], file: File | undefined): Promise<Content> {
  const [typed, shelf, sheet, encoding] = ['books', 'shelf', 'sheet', 'encoding'].map(
    (name) => fields[name] || undefined,
  )
  if (file && typed)
    throw new UserError('There are both typed books and a file. To use the file, empty the box above it.')
  if (fields.kind === 'any' && (file ?? typed))
    throw new UserError(
      'For any books, readers choose their own. Leave out the books and the file, or choose another shape.',
    )
  if (fields.kind === 'any') return { notes: [] }
  if (fields.kind === 'prompts' || fields.kind === 'bingo') {
    const bytes = file ? new Uint8Array(await file.arrayBuffer()) : Buffer.from(typed ?? '')
    return readPrompts(bytes, {
      fileName: file?.name,
      sheet,
      encoding: file && encoding,
      isBingo: fields.kind === 'bingo',
    })
  }
  if (file)
    return readBooks(new Uint8Array(await file.arrayBuffer()), {
      fileName: file.name,
      shelf,
      sheet,
      encoding,
    })
  if (typed) return readBooks(Buffer.from(typed), { shelf })
  throw new UserError('The list has no books. Type or paste them, or choose a file.')
}
