/** Finer distinctions that single rules draw within the roles of the vocabulary. Tested on lower-case text. */
export const PATTERNS = {
  // Verbs and their tenses
  perfectOrPresent: /^(ive|im|weve|have|am|is)\b/,
  hadFinished: /^((already|just|finally) )?(finished|completed|devoured|inhaled)\b/,
  didNot: /^(didnt|couldnt|wouldnt|cant|dont)$/,
  asksOfSelf: /^(have|has|had|did|do|am)$/,
  asksOfTitle: /^(is|was|has|are)$/,
  asksAboutStamps: /^(do|does|did|is|has|was)$/,
  modal: /^(should|can|could|will|shall|would|may|must|might)$/,
  intends: /^(ill|will|gonna|going to|plan|want)$/,
  stampToCome: /^(would|will|ill|gonna|going to|there|theres)$/,
  passiveToCome: /^(be|being|get|gets)$/,
  copula: /^(is|was)$/,
  possesses: /^(has|have|gets)$/,
  imperative: /^(just |re ?)?read$/,
  afterDoing: /^after \w+ing/,
  pastEffort:
    /\b(took|stayed|managed|sat|woke|spent|skipped)\b|\bgot to$|\b(not only|at last) did i$|ed .*\bby$/,
  /** These can mean something less than reading to the end. */
  looseVerb:
    /^(wrapped|knocked|devoured|inhaled|binged|demolished|conquered|crushed|smashed|tackled|consumed|swallowed|ate|gobbled|(ticked|checked|crossed) off)|((?<!the way )(through|thru)|read|listened to|closed|with)$/,
  doneWith:
    /^((all )?done (with|w)|finished with|through with|(ticked|checked|crossed) off)$|^off (my|the) (list|tbr)$/,
  shareVerb: /^finished reading$/,
  soFar: /^so far$/,
  urges: /^(already|please|pls|asap|immediately)$/,
  asksFor: /^(requesting|collecting|like|earned|give|gimme|owe)$/,
  invites: /^and (need|want|looking|cant)/,
  pastEffect: /^(was|felt|made|left|broke me|wrecked me|destroyed me)$/,
  beforePastVerb: /^(just|finally|have|ive)$/,
  pastTime: /^(yesterday|last \w+|ago)$/,
  /** "4/11", but not "3/4". */
  date: /^(?![12] 3$|[1-3] 4$|1 2$)\d\d? \d\d?$/,
  timeNoun: /^(day|morning|afternoon|evening|night|week|weekend)$/,
  during: /^(over|during)$/,
  recent: /^(just|finally|recently)$/,
  helperVerb: /^(got|still)$/,
  ownSubject: /^((guess|look) who|(books?|what|but|and) i)|finish of/,
  elliptical: /^((but|and|so) )?i .*did( it)?$|^(but|and|so) i did$/,
  boast: /^guess who/,
  takesTitleAsObject:
    /^(got|have|had|get|reading|with|add|adding|added|put|report|reporting|count|consider|check|checked|checking|knocked|polished|finished|logged|marked|record|recording|call|calling)$/,
  markedAs: / as /,
  rates: /^(gave|giving|rated|rating|loved)$/,
  standingOpinion: /^(recommend|love$)/,
  doneParticle: /^(down|off)$/,
  through: /^(through|thru)$/,
  ownWay: /^(my|our) way (through|thru|to the (very )?(end|last page|final page)( of)?)\b/,
  skims: /^(skipp|skimm|flipp|flick|scroll|leaf|thumb|fak|bluff|cheat|brows|doz|snor)/,
  asksToRead: /(^| )(read|finish)$/,
  otherErrand: /^(to|or)\b/,
  finishWord: /^(done|finished)$/,
  notYet: /^(yet|finished|done)/,
  underway:
    /^(so far|halfway|half way|in progress|on page|on chapter)|(pages|chapters|hours|third|percent) in$/,

  // Before the verb
  gladTo: /\b(glad|happy|sad|proud|pleased|thrilled|relieved|delighted|chuffed|good|great|nice) to$/,
  announces:
    /^(update|news|confession|victory|victories|wins?|achievement|accomplishments?|milestone|progress|report|verdict|review|official|announcement|bingo|square|prompt|result|done|log|check|alert|\w+ly)$/,
  /** Others do these to give the writer a book, or the peace to read it. */
  setsScene:
    /^(recommend\w*|suggested|lent|gave|picked|chose|sent|asleep|napp\w+|slept|sleeping|away|bed|school|right|cancelled|canceled)$/,
  reacts:
    /(ed|ing)$|^(way|much|any|wept|speechless|shook|broken|emotional|happy|glad|proud|worth|alone|fast|total|tears|feel|feels|shit|hell|god|everyone|everybody|people|folks|friends|you|back)$/,
  superlative: /^(best|worst|favou?rite|fave|longest|books|reads)$/,

  // Word endings
  owning: /s$/,
  pastTense: /[^e]ed$/,
  irregularPast:
    /^(was|were|had|went|got|took|sat|woke|came|made|gave|spent|kept|slept|lay|ate|drank|caught|bought|brought|found|lent|sent|told|chose|left|lost|fell|felt|ran|drove|flew|rode|put|read|stole|hid|forgot|threw|began|did|won|set|fought|wept|tore|sped|swam|dug)\b/,
  stretchedAnd: /^(.)\1*n+d+$/,
  notAName: /(ing|ly)$/,
  adjective: /..(ful|ous|ive|less|[ai]ble|ical|tic|ric|ish|est|[^r]y)$/,
  participle: /....ed$/,
  gerund: /...ing$/,
  adverbLike: /ly$/,
  inflected: /(ed|ing|ly)$/,
  clockTime: /^\d+(am|pm|ish|h|hrs?|mins?|x)$/,

  // People
  group: /club|group/,
  congratulates: /^(congrat|proud of|shout|kudos)/,
  addressee: /^(you|u|yall|youre|everyone|everybody|people|folks|friends|nobody|anyone)$/,
  advises: /^(you|if)$/,
  anothers: /^(his|her|their)$/,
  please: /^(please|pls)$/,
  joinsAuthors: /^(and|with)$/,
  endsName: /^(and|by)$/,
  byline: / by /,

  // Requests
  stampWord: /stamp|claim|credit|off|down/,
  addsToList: /add$/,
  beforeTitle: /^(it|was|its|is|i|mean|meant|for)$/,

  // Which book
  plural: /both|them|these/,
  oneBook: /^(one|another|more)$/,
  both: /^(both|them)/,
  another: /^(other|another|different|else|instead)/,
  movingOn: /^(next|up next|on to|onto|now)/,
  next: /^(next|up next)/,
  then: /then$/,
  turnsTo: /^(time|next|on to|onto|ready)/,
  label: /^an? (novel|memoir)$/,
  omnibus:
    /^(\w+ ){0,8}(and (\w+ )?(other|selected) (\w+ )?(stories|tales|plays|poems|writings|essays|works)|and selections|box(ed)? ?set)\b|^and (other|selected)\b|^free (preview|sample)/,
  collected:
    /^(complete|ultimate|essential|collected|selected|portable|abridged|unofficial|official|real|other|first|second|third|new|next|last)$/,
  extendsTitle: /^(and|in|to|or|vs|the|a|an)$/,
  carries: /^(took|brought|carried|lugged)$/,
  sequelPrefix: /^(more|other)$/,
  startsTitles: /^(story|book)$/,

  // Parts and other media
  quantifier: /^(any|many|much|every|lots|nothing|everything)$/,
  vaguePart: /^parts?$| of$/,
  pages: /^(pages?|chapters)$/,
  indefinite: /^an?$/,
  swaps: /^(swapped|traded|exchanged)$/,
  format: /copy|audio|ebook|paperback|hard|edition|translation|kindle/,
  wholeBook: /whole|entire|all the way|cover to cover/,
  resumes: /^(back|again|anyway|restarted|resumed|returned|finally|eventually)$/,
  partWord: /^(part|pt)/,
  some: /^(some|more)$/,
  upTo: /^(up to|to|through|thru)$/,
  first: /^(first|1st)/,
  limiting: /^(only|anyway|at)/,
  afterFraction: /^(of|through|thru|into|done|finished|pages|chapters|way)$/,
  counted:
    /^(more|of|times?|(day|week|month|year|hour|min|minute|sec|second|night|page|chapter|book)s?|percent|thing)$/,
  audio: /^audio/,
  ofReading: /read|listen|page|book|[📚📖]/u,
  watches: /^(watch|saw|seen|play|rewatch)/,
  otherForm: /^(graphic novel|comic|manga|summary|sparknotes)$/,
  onScreen:
    /^(episodes?|seasons?|finale|netflix|hbo|hulu|imax|cinema|playthrough|dlc|achievements|side quests|final boss|ps[45]|xbox|steam|rewatch\w*|binge watch\w*|soundtrack|cast|subtitles|4k|telly|big screen|costumes|casting|acting|actors?|actress|cinematography|cgi|gameplay|trophy|trophies|showrunners?)$/,
  because: /thanks to$|^despite$/,
  season: /^seasons?$/,

  // Taking it back
  retractsOnlyAlone: /^(i lied|i wish|not really|if only|a lie|kidding|never mind)/,
  gift: /^(gifts?|presents?|birthday|tree|paper|ribbon|santa)$/,
  wraps: /^wrapped/,
  merelyGrumbles: /^(no|nope|barely)$/,
  wasLeft: /^(with|had|wanted|wish)$/,

  // Answers
  plainYes: /^y/,
  doesNotKnow: /^no (idea|clue)|not sure|(dont|do not) (know|remember|understand)/,
  ofFinishing: /^(finish|done|read|yet|quite|almost|nearly|half|start|kidding|jk|movie|film|dnf|gave|left)/,
  neither: /^(neither|nor)$/,
  beforeNumberOne: /^(number|option|choice|book|and|just|not|no|its|is|finished|except|but)$/,
  moment: /^(sec|second|moment|more)$/,
  beforeIdleAll: /^(at|thats|not)$/,
  afterIdleAll: /^(good|right|set)$/,
}

/** Single words that a rule turns on. */
export const WORD = {
  about: /^about$/,
  all: /^all$/,
  and: /^and$/,
  as: /^as$/,
  aside: /^aside$/,
  at: /^at$/,
  author: /^author$/,
  before: /^before$/,
  book: /^book$/,
  but: /^but$/,
  by: /^by$/,
  did: /^did$/,
  do: /^do$/,
  for: /^for$/,
  from: /^from$/,
  has: /^has$/,
  id: /^id$/,
  it: /^it$/,
  me: /^me$/,
  no: /^no$/,
  not: /^not$/,
  of: /^of$/,
  on: /^on$/,
  one: /^one$/,
  or: /^or$/,
  put: /^put$/,
  read: /^read$/,
  reads: /^reads$/,
  since: /^since$/,
  something: /^something$/,
  stars: /^stars$/,
  that: /^that$/,
  the: /^the$/,
  to: /^to$/,
  was: /^was$/,
  which: /^which$/,
  while: /^while$/,
  written: /^written$/,
  yet: /^yet$/,
}
