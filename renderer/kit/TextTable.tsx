import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'table'> {
  caption?: string;
  headings: readonly string[];
  rows: readonly (readonly string[])[];
}

/** A table whose every cell is plain text. */
export function TextTable({ caption, headings, rows, ...table }: Props): ReactNode {
  return (
    <table {...table}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {row.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
