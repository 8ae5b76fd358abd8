import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { decodeText } from '../../../src/adapters/files/decode-text.ts'

describe('decodeText', () => {
  const texts = [
    'A=1\n',
    'Title,Author\nLes Misérables 📚,Victor Hugo\n',
    'Война и мир\n',
    '书名,作者\n三体,刘慈欣\n',
  ]
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'reads %s, marked or not',
    (encoding) => {
      for (const text of texts) {
        expect(decodeText(iconv.encode(text, encoding, { addBOM: true }))).toBe(text)
        expect(decodeText(iconv.encode(text, encoding, { addBOM: false }))).toBe(text)
      }
    },
  )

  it.each([
    ['windows-1252', 'Les Misérables'],
    ['windows-1252', 'The Handmaid’s Tale – “a classic”, 5 €'],
    ['windows-1252', 'Jo Nesbø, Charlotte Brontë, Arnaldur Indriðason, João Guimarães'],
    ['windows-1250', 'Stanisław Lem, Księgi Jakubowe'],
    ['windows-1250', 'Karel Čapek, Příliš hlučná samota, Směšné lásky'],
    ['windows-1251', 'Война и мир, Лев Толстой'],
    ['koi8-r', 'Война и мир, Лев Толстой'],
    ['windows-1253', 'Βίος και πολιτεία, Νίκος Καζαντζάκης'],
    ['windows-1254', 'Benim Adım Kırmızı, Elif Şafak'],
    ['windows-1255', 'סיפור על אהבה וחושך, עמוס עוז'],
    ['windows-1256', 'موسم الهجرة إلى الشمال, الطيب صالح'],
    ['macintosh', 'Les Misérables, Gabriel García Márquez'],
    ['cp850', 'Les Misérables, Günter Grass'],
    ['gbk', '三体,刘慈欣\n活着,余华'],
    ['gbk', 'Les Misérables'],
    ['big5', '紅樓夢,曹雪芹\n傾城之戀,張愛玲'],
    ['shift_jis', 'ノルウェイの森,村上春樹'],
    ['euc-kr', '채식주의자,한강\n소년이 온다,한강'],
  ])('recognises %s in "%s"', (encoding, line) => {
    const text = `Title,Author\nDune,Frank Herbert\n${line}\n`
    expect(decodeText(iconv.encode(text, encoding))).toBe(text)
  })

  it('keeps UTF-8 around a stray byte', () => {
    const bytes = Buffer.concat([Buffer.from('Brontë, 三体, caf'), Buffer.of(0xe9)])
    expect(decodeText(bytes)).toBe('Brontë, 三体, café')
  })

  it('does not take a stray NUL for UTF-16', () =>
    expect(decodeText(Buffer.from('Dune\0\n'))).toBe('Dune\0\n'))

  it('gives every line end as \\n', () =>
    expect(decodeText(Buffer.from('a\r\nb\rc\r\r\nd\n'))).toBe('a\nb\nc\nd\n'))

  it('obeys a chosen encoding, and names an unknown one', () => {
    expect(decodeText(Buffer.of(0xe9), { encoding: 'CP1251' })).toBe('й')
    expect(() => decodeText(Buffer.of(0xe9), { encoding: 'klingon' })).toThrow(/"klingon" is not a known/)
  })
})
