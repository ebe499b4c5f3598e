import { Editor } from '../board/editor.tsx';
import { CluePanel } from '../panels/clue-panel.tsx';
import { WordSettings } from '../panels/word-settings.tsx';

export function PuzzleView() {
  return (
    <>
      <WordSettings />
      <Editor />
      <CluePanel />
    </>
  );
}
