/** Finer distinctions that single rules draw within the roles of the vocabulary. Tested on lower-case text. */
export const SHADES = {
  // Verbs and their tenses
  perfectOrPresent: /^(ive|im|weve|have|am|is)\b/,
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
    /^(wrapped|knocked|devoured|inhaled|binged|demolished|conquered|crushed|smashed|tackled|consumed|swallowed|ate|gobbled|(ticked|checked|crossed) off)|(through|thru|read|listened to|closed|with)$/,
  doneWith:
    /^((all )?done (with|w)|finished with|through with|(ticked|checked|crossed) off)$|^off (my|the) (list|tbr)$/,
  shareVerb: /^finished reading$/,
  soFar: /^so far$/,
  redefines: /^(in (the|a) sense|by which i mean|if by|if you (dont|do not) count|not counting|so to speak)/,
  isAThing: /^(is|would be) (a|an|what|something|not)\b/,
  opens: /^(read|to read|start|started|opened|open|begun|picked up|pick up|try)$/,
  setsOut:
    /^(start|starts|starting|beginning|just started|ordered|bought|arrived|loving|enjoying|liking|reading|wish me luck)/,
  atPage: /^(on|onto) (page|chapter)| in$|^halfway/,
  denies: /^(havent|didnt|not|never)\b/,
  predicates: /^(is|was|has|would|will|should|could|gets|sounds|looks|seems|remains)$/,
  attributes:
    /^(says?|said|claims|claimed|lied|lying|writes|wrote|according to|typed|announced|announces|reports)$/,
  urges: /^(already|please|pls|asap|immediately)$/,
  orders: /^(have|get|need|want|please)$/,
  asksFor: /^(requesting|collecting|like|earned|give|gimme|owe)$/,
  invites: /^and (need|want|looking|cant)/,
  pastEffect: /^(was|felt|made|left|broke me|wrecked me|destroyed me)$/,

  beforePastVerb: /^(just|finally|have|ive)$/,
  pastTime: /^(yesterday|last \w+|ago)$/,
  recent: /^(just|finally)$/,
  helperVerb: /^(got|still)$/,
  ownSubject: /^((guess|look) who|(books?|what|but|and) i)/,
  elliptical: /^(but|and) i/,
  boast: /^guess who/,

  takesTitleAsObject:
    /^(got|have|had|get|reading|with|add|adding|added|put|report|reporting|count|consider|check|checked|checking|knocked|polished|finished|logged|marked|record|recording|call|calling)$/,
  markedAs: / as /,
  rates: /^(gave|giving|rated|rating|loved)$/,
  standingOpinion: /^(recommend|love$)/,
  doneParticle: /^(down|off)$/,
  through: /^(through|thru)$/,
  finishWord: /^(done|finished)$/,
  notYet: /^(yet|finished|done)/,
  underway:
    /^(so far|halfway|half way|in progress|on page|on chapter)|(pages|chapters|hours|third|percent) in$/,

  // Before the subject
  /** What follows these is stated as a fact. */
  vouches:
    /\b(glad|happy|sad|mad|proud|chuffed|pleased|thrilled|relieved|gutted|shocked|surprised|weird|bad|counts?|swear|promise|confirm|confess|admit|announce|report|record|note|declare|mention|inform you|tell you|told you|can (now |finally )?say|let you know|realised|realized|remembered|forgot|(news|achievement|win|update|thing) is|point is|truth is|turns out|means|at least|official|knows?|later|so far|hear|share|say this)( that)?$|\bnow that$/,
  gladTo: /\b(glad|happy|sad|proud|pleased|thrilled|relieved|delighted|chuffed|good|great|nice) to$/,
  subordinates: /^(while|whilst|because|since|although|though|as|despite|thanks|instead of)$/,
  announces:
    /^(update|news|confession|victory|victories|wins?|achievement|accomplishments?|milestone|progress|report|verdict|review|official|announcement|bingo|square|prompt|result|done|log|check|alert|\w+ly)$/,
  /** A clause after one of these need not be true. */
  embeds: /^(says?|thinks?|believes?|claims?|thought|said|hoping|hope|story|idea|chance|odds|rumou?r)$/,
  which: /^which$/,
  standIn: /^(one|thing)$/,
  oneMore: /^(more|another)$/,
  /** Others do these to give the writer a book, or the peace to read it. */
  setsScene:
    /^(recommend\w*|suggested|lent|gave|picked|chose|sent|asleep|napp\w+|slept|sleeping|away|bed|school|right|cancelled|canceled)$/,
  thirdPerson: /^(he|she|hes|shes|her|him)$/,

  // After the title
  limits:
    /^(\w+ )?(up (to|until|till)|as far as|until|till|til|through (chapter|page|part)|to (the )?(halfway|middle|page|chapter)|other than|apart from|minus|except|in advance)\b(?! \d+ ?(am|pm))/,
  wholeOrLast: /^(last|final|all|every|each|whole|entire|single|ending)$|^(last|final|every|all) /,
  exclaims: /^(that|those|what a|\d+ pages$)/,
  supposes: /^(if|in case|once|wish|hopefully)$/,
  manner: /ing$|ly$/,
  reacts:
    /(ed|ing)$|^(wept|speechless|shook|broken|emotional|happy|glad|proud|worth|alone|fast|total|tears|feel|feels|shit|hell|god|everyone|everybody|people|folks|friends|you|back)$/,
  ranks: /^(first|second|third|fourth|fifth|last|top|bottom)$/,
  anotherBook: /^(next|up next|next up|sequel|sequels|another|another one|on to|onto|new)$/,
  theBook: /^the (actual |real |original )?(book|novel)\b/,
  again: /^(again|sooner|earlier|reread\w*|(cant|cannot) believe|in one sitting)$/,
  superlative: /^(best|worst|favou?rite|fave|longest|books|reads)$/,
  sour: /^(boring|bored|awful|terrible|bad|worst|meh|dull|hate|hated|hating|ugh|sorry|nope|enough|whining|slog|endless|rubbish|garbage|trash|charity|bin|limit|cant|cannot|couldnt|reviews|shopping)$/,
  reachedEnd: /^(finally|at last|at long last|ending|the ending|end|twist|phew|took)$/,

  // Single words that a rule turns on
  about: /^about$/,
  all: /^all$/,
  and: /^and$/,
  as: /^as$/,
  at: /^at$/,
  before: /^before$/,
  book: /^book$/,
  but: /^but$/,
  by: /^by$/,
  do: /^do$/,
  for: /^for$/,
  from: /^from$/,
  had: /^had$/,
  has: /^has$/,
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
  stars: /^stars$/,
  that: /^that$/,
  the: /^the$/,
  to: /^to$/,
  was: /^was$/,
  written: /^written$/,
  yet: /^yet$/,
  thatIs: /^(thats|its|is)$/,

  // Word endings
  pastTense: /[^e]ed$/,
  irregularPast:
    /^(was|were|had|went|got|took|sat|woke|came|made|gave|spent|kept|slept|lay|ate|drank|caught|bought|brought|found|lent|sent|told|chose|left|lost|fell|felt|ran|drove|flew|rode|put|read|stole|hid|forgot|threw|began|did|won)\b/,
  stretchedAnd: /^(.)\1*n+d+$/,

  notAName: /(ing|ly)$/,
  adverbLike: /ly$/,
  inflected: /(ed|ing|ly)$/,
  clockTime: /^\d+(am|pm|ish|h|hrs?|mins?|x)$/,

  // People
  group: /club|group/,
  congratulates: /^(congrat|proud of|shout|kudos)/,
  addressee: /^(you|u|yall)$/,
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
  sequelPrefix: /^(more|other)$/,
  startsTitles: /^(story|book)$/,

  // Parts and other media
  partWord: /^(part|pt)/,
  some: /^(some|more)$/,
  upTo: /^(up to|to|through|thru)$/,
  first: /^(first|1st)/,
  limiting: /^(only|anyway|at)/,
  afterFraction: /^(of|through|thru|into|done|finished|pages|chapters|way)$/,
  counted:
    /^(more|of|times?|(day|week|month|year|hour|min|minute|sec|second|night|page|chapter|book)s?|percent|thing)$/,
  audio: /^audio/,
  ofReading: /read|listen|page/,
  watches: /^(watch|saw|seen|play|rewatch)/,
  otherForm: /^(graphic novel|comic|manga|summary|sparknotes)$/,
  onScreen:
    /^(episodes?|seasons?|finale|netflix|hbo|hulu|imax|cinema|playthrough|dlc|achievements|side quests|final boss|ps[45]|xbox|steam|rewatch\w*|binge watch\w*|soundtrack|cast|costumes|casting|acting|actors?|actress|cinematography|cgi|gameplay|trophy|trophies|showrunners?)$/,
  season: /^seasons?$/,

  // Taking it back
  retractsOnlyAlone: /^(i wish|not really|if only|a lie|kidding|never mind)/,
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
