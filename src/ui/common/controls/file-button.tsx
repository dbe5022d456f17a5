import type { ChangeEvent, PropsWithChildren, ReactNode, Ref } from 'react';

interface FileButtonProps {
  readonly accept: string;
  readonly ref?: Ref<HTMLInputElement>;
  readonly onFile: (file: File) => void;
}

export function FileButton({ accept, ref, onFile, children }: PropsWithChildren<FileButtonProps>): ReactNode {
  function onChange({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
    if (file) onFile(file);
  }

  return (
    <label className="button file-button">
      {children}
      <input type="file" ref={ref} accept={accept} onChange={onChange} />
    </label>
  );
}
