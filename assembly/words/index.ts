export { group, groupedLetters, groupedScores, groupedWords, groupSize } from './groups';
export { addLines, addWord, learn, linesAdded, start, textBuffer, wordBuffer } from './speller';
export { commit, pendingLetters, setScore, wordCount } from './store';
