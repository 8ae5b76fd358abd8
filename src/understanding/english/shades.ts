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
  gerund: /^\w+ing\b/,
  pastEffort: /^(took|stayed|managed|sat|woke|spent|skipped)\b/,
  pastEffect: /^(was|felt|made|left|broke me|wrecked me|destroyed me)$/,
  pastFeeling: /^(cried|sobbed|loved|enjoyed)$/,
  beforePastVerb: /^(just|finally|have|ive)$/,
  pastTime: /^(yesterday|last \w+|ago)$/,
  recent: /^(just|finally)$/,
  helperVerb: /^(got|still)$/,
  ownSubject: /^((guess|look) who|(books?|what|but|and) i)/,
  elliptical: /^(but|and) i/,
  boast: /^guess who/,
  just: /^just/,
  takesTitleAsObject:
    /^(got|have|had|get|reading|with|add|adding|added|put|report|reporting|count|consider|check|checked|checking|knocked|polished|finished)$/,
  markedAs: / as /,
  rates: /^(gave|giving|rated|rating|loved)$/,
  standingOpinion: /^(recommend|love$)/,
  doneParticle: /^(down|off)$/,
  through: /^(through|thru)$/,
  finishWord: /^(done|finished)$/,
  notYet: /^(yet|finished|done)/,
  underway: /^(so far|halfway|half way|in progress|on page|on chapter)/,

  // Word endings
  verbLike: /(ed|ing|^put)$/,
  notAName: /(ing|ly)$/,
  adverbLike: /ly$/,
  inflected: /(ed|ing|ly)$/,
  clockTime: /^\d+(am|pm|ish|h|hrs?|mins?|x)$/,

  // People
  group: /club|group/,
  congratulates: /^(congrat|proud of|shout|kudos)/,
  addressee: /^(you|u)$/,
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
  article: /^(the|a|an) /i,
  label: /^an? (novel|memoir)$/,
  collection: /^(other|selected)$/,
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
    /^(episodes?|seasons?|finale|netflix|hbo|hulu|imax|cinema|playthrough|dlc|achievements|side quests|final boss|ps[45]|xbox|steam|rewatch\w*|binge watch\w*|soundtrack)$/,
  season: /^seasons?$/,

  // Taking it back
  retractsOnlyAlone: /^(i wish|not really|if only|a lie|kidding|never mind)/,
  gift: /^(gifts?|presents?|birthday)$/,
  wraps: /^wrapped/,
  fedUp: /^(boring|awful|terrible|cant|cannot|couldnt)$/,
  merelyGrumbles: /^(no|nope|barely)$/,
  wasLeft: /^(with|had|wanted|wish)$/,

  // Answers
  doesNotKnow: /^no (idea|clue)|not sure|(dont|do not) (know|remember|understand)/,
  ofFinishing: /^(finish|done|read|yet|quite|almost|nearly|half|start|kidding|jk|movie|film|dnf|gave|left)/,
  neither: /^(neither|nor)$/,
  beforeNumberOne: /^(number|option|choice|book|and|just|not|no|its|is|finished|except|but)$/,
  moment: /^(sec|second|moment|more)$/,
  beforeIdleAll: /^(at|thats|not)$/,
  afterIdleAll: /^(good|right|set)$/,
}
