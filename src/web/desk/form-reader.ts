import { buffer } from 'node:stream/consumers'
import { readBooks } from '../../adapters/files/read-books.ts'
import { answerOnce } from '../../adapters/subprocess.ts'
import { UserError } from '../../core/user-error.ts'

export interface FormRead {
  fields: Record<string, string>
  hadFile: boolean
  reading: Awaited<ReturnType<typeof readBooks>> | { complaint: string }
}

// The whole form is parsed here, since unpacking a 10 MB upload alone takes several times that in memory.
answerOnce(async ({ contentType }: { contentType: string }): Promise<FormRead> => {
  const headers = { 'content-type': contentType }
  const form = await new Response(await buffer(process.stdin), { headers }).formData()
  const fields = Object.fromEntries(
    [...form].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value.trim()]] : [])),
  )
  const chosen = form.get('file')
  const file = chosen instanceof File && chosen.name ? chosen : undefined
  const reading = await booksFrom(fields, file).catch((error: unknown) => {
    if (error instanceof UserError) return { complaint: error.message }
    throw error
  })
  return { fields, hadFile: file !== undefined, reading }
})

async function booksFrom(fields: FormRead['fields'], file: File | undefined): ReturnType<typeof readBooks> {
  const [typed, shelf, sheet, encoding] = ['books', 'shelf', 'sheet', 'encoding'].map(
    (name) => fields[name] || undefined,
  )
  if (file && typed)
    throw new UserError('There are both typed books and a file. To use the file, empty the Books box.')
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
