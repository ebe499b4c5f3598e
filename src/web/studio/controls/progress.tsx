/** A thin bar along the foot of a button. Without a fraction it sweeps. */
export function Progress({ fraction }: { fraction?: number }) {
  return <span class={fraction === undefined ? 'progress endless' : 'progress'} style={{ '--fraction': fraction }} />;
}
