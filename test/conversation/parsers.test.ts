import { describe, expect, test } from 'vitest'
import { readPost } from '../../src/atproto/post.ts'
import { isConfirmation, isCourtesy, parseCommand } from '../../src/conversation/command.ts'
import { parseDecision, scopeOf } from '../../src/conversation/decision.ts'

describe('commands', () => {
  test.each([
    ['help', ['help', 'Help!', 'hi, how does this work?']],
    ['lists', ['lists', 'List', 'what lists are open?', 'show me the lists please']],
    ['progress', ['progress?', "what's my progress", 'How am I doing?']],
    ['bonds', ['BONDS', 'my bonds 📚']],
    ['remind', ['remind me', 'Please remind me, thanks!']],
    ['stop', ['STOP', '“stop”', 'please stop tagging me', 'don’t mention me again']],
    ['start', ['start', 'opt in']],
    ['forget', ['forget me', 'Please delete my data.']],
    ['queue', ['queue', "what's the queue?"]],
  ])('%s', (name, texts) => {
    expect(texts.map((text) => parseCommand(text))).toEqual(texts.map(() => ({ name })))
  })

  test.each([
    "don't stop",
    'I could not stop reading',
    'The Help',
    'what does forget me do?',
    'start Dune tomorrow',
    'stamp collecting is fun',
  ])('"%s" is none', (text) => expect(parseCommand(text)).toBeUndefined())

  test('stamp takes a handle and a title', () => {
    expect(parseCommand('Stamp @Ada.test: For Whom the Bell Tolls')).toEqual({
      name: 'stamp',
      handle: 'ada.test',
      title: 'For Whom the Bell Tolls',
    })
  })

  test('thanks asks nothing, and a confirmation leaves no doubt', () => {
    expect(['Thanks!', 'thank you so much', 'ok great', '🙏'].filter((text) => !isCourtesy(text))).toEqual([])
    expect(['thanks, but how do I log it?', 'beep', ''].filter(isCourtesy)).toEqual([])
    expect(['Yes', 'yes please!', 'confirm'].filter((text) => !isConfirmation(text))).toEqual([])
    expect(['yes?', 'yes but keep my stamps', 'no', 'ok', '👍'].filter(isConfirmation)).toEqual([])
  })
})

describe('decisions', () => {
  const approves = (text: string) => {
    const decision = parseDecision(text)
    return decision?.action === 'approve' && !decision.hedged && scopeOf(decision.rest).kind === 'unstated'
  }

  test.each([
    'approve',
    'Approved!',
    'APPROVE.',
    '✅',
    '✅✅',
    '✔️',
    '✅ approved',
    'approved ✅ well done!',
    '✅ well done',
    'Yes, approve',
    'I approve',
    'Looks good, approved',
    '@ada.test Approved, congratulations!',
    'approve please',
    'Approved and well done Ada',
    'Approved! What will you read next?',
    "Approved! Can't wait to hear what you thought",
    'Approved, and only a week after you started!',
    'Well done Ada! Approved.',
    'What a lovely choice. Approved!',
  ])('"%s" approves', (text) => expect(approves(text)).toBe(true))

  test.each([
    "don't approve yet",
    'should I approve?',
    'approve?',
    'Approved?!',
    '"approve"',
    '“approve” is what I would say',
    '> approve',
    'I would approve',
    'not approved',
    'disapprove',
    'approval pending',
    'approve if she has read it',
    'approve, but not yet',
    'approve... no wait',
    'Approved! Just kidding',
    'Approved. Not!',
    'approve or reject',
    'approve is the word, right',
    'Approve tomorrow',
    'I can’t approve this',
    'Not yet. Approve.',
    'Here is how it works. I reply with one word: approve',
    'She wrote:\napprove',
    '✅ or ❌',
    'not ✅',
    '✅?',
    'I finished Dune ✅',
    'yes',
    '👍',
  ])('"%s" does not', (text) => expect(approves(text)).toBe(false))

  test('a refusal carries its reason, whatever that says', () => {
    expect(parseDecision("Reject: that isn't the edition, is it?")).toEqual({
      action: 'reject',
      rest: ": that isn't the edition, is it?",
      hedged: false,
    })
    expect(parseDecision('revoked')).toEqual({ action: 'revoke', rest: '', hedged: false })
    for (const text of ['reject?', "don't reject", 'should I revoke this', 'reject is too harsh'])
      expect(parseDecision(text)?.hedged).not.toBe(false)
  })

  test.each([
    ['1 3', { kind: 'numbers', numbers: [1, 3] }],
    ['#1, 2 and 5 please', { kind: 'numbers', numbers: [1, 2, 5] }],
    ['2-4', { kind: 'numbers', numbers: [2, 3, 4] }],
    ['all, thanks', { kind: 'all' }],
    ['1984', { kind: 'words', text: '1984' }],
    ['All the Light We Cannot See', { kind: 'words', text: 'All the Light We Cannot See' }],
  ])('approve %s', (rest, scope) => expect(scopeOf(rest)).toEqual(scope))
})

describe('posts', () => {
  const bot = 'did:plc:bot'
  const read = (text: string, byteStart: number, byteEnd: number, extra = {}) => {
    const facets = [
      { index: { byteStart, byteEnd }, features: [{ $type: 'app.bsky.richtext.facet#mention', did: bot }] },
    ]
    return readPost(
      {
        uri: 'at://did:plc:ada/app.bsky.feed.post/a',
        cid: `b${'a'.repeat(58)}`,
        record: { text, facets, ...extra },
      },
      bot,
    )
  }

  test("the bot's mention is cut by bytes, and wrong offsets cut nothing else", () => {
    expect(read('📚 @bot.test done', 5, 14)).toMatchObject({ text: '📚 done', mentionsBot: true })
    expect(read('not finished @bot.test', 0, 3)?.text).toBe('not finished @bot.test')
    expect(read('hello', -5, 1e9)?.text).toBe('hello')
  })

  test("another biblio-bot's post is not read", () => {
    expect(read('@bot.test help', 0, 9, { via: 'biblio-bot' })).toBeUndefined()
  })
})
