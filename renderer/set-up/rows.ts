import { useState } from 'react';

/** The repeated parts of a form. Each keeps its number, and so its typing, when another goes. */
export interface Rows {
  rows: number[];
  add: () => void;
  remove: (row: number) => void;
}

export function useRows(count: number): Rows {
  const [rows, setRows] = useState(() => Array.from({ length: count }, (_, row) => row));
  const [next, setNext] = useState(count);
  return {
    rows,
    add: () => {
      setRows([...rows, next]);
      setNext(next + 1);
    },
    remove: (row) => setRows(rows.filter((each) => each !== row)),
  };
}
