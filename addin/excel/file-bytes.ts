/** The largest slice that every platform allows. */
const SLICE = 65_536;

function promised<T>(start: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve(value)
        : reject(new Error(error.message)),
    ),
  );
}

/** The open workbook as an .xlsx file, with the changes that are not yet saved. */
export async function fileBytes(): Promise<Uint8Array> {
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE }, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(data as ArrayLike<number>, index * SLICE);
    }
    return bytes;
  } finally {
    // Office holds at most two such files at a time.
    file.closeAsync();
  }
}
