import { useId } from 'preact/hooks';

interface Props<Value extends string> {
  readonly label: string;
  readonly unlabelled?: boolean;
  readonly choices: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Radio buttons that look like one switch. */
export function Segmented<Value extends string>({ label, unlabelled, choices, value, onChange }: Props<Value>) {
  const name = useId();
  return (
    <fieldset class="field">
      <legend class={unlabelled ? 'unseen' : undefined}>{label}</legend>
      <div class="segmented">
        {(Object.keys(choices) as Value[]).map((choice) => (
          <label key={choice}>
            <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
            {choices[choice]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
