// Markup for the file upload, the pagination, the rating, the splitter and the stepper. `root` adds attributes to the root.

export const fileUpload = (root = '') =>
  `<FileUploadRoot v-slot="{ value: files }" ${root}>
    <FileUploadDropzone id="zone"><i id="hint">Drop here</i> <FileUploadTrigger class="it">Choose</FileUploadTrigger></FileUploadDropzone>
    <FileUploadItem v-for="file in files" :key="file.name" :file class="file">
      <FileUploadItemPreview />{{ file.name }}<FileUploadItemRemove :id="'remove-' + file.name.split('.')[0]" class="box" />
    </FileUploadItem>
  </FileUploadRoot>`

export const pagination = (root = '', key = 'index') =>
  `<PaginationRoot v-slot="{ pages }" ${root}>
    <PaginationFirst id="first">«</PaginationFirst><PaginationPrevious id="previous">‹</PaginationPrevious>
    <PaginationItem v-for="(page, index) in pages" :key="${key}" :page class="page" />
    <PaginationNext id="next">›</PaginationNext><PaginationLast id="last">»</PaginationLast>
  </PaginationRoot>`

export const rating = (root = '') =>
  `<RatingRoot v-slot="{ items }" class="it" ${root}>
    <RatingItem v-for="value in items" :id="'star' + value" :key="value" :value class="box star" />
  </RatingRoot>`

/** Each of `panels` has the attributes of one panel. The panels' ids are `a`, `b` and so on, and the handles' `ab`, `bc`. */
export function splitter(root = '', panels = ['', ''], content = '') {
  const ids = 'abcdef'
  const markup = panels.map(
    (attributes, index) =>
      (index ? `<SplitterHandle id="${ids[index - 1]}${ids[index]}" class="handle" />` : '') +
      `<SplitterPanel id="${ids[index]}" class="panel" ${attributes}>${content}</SplitterPanel>`,
  )
  return `<SplitterRoot id="root" ${root}>${markup.join('')}</SplitterRoot>`
}

/** `panels` has the content of each step, by the step's value. `item` adds attributes to each item, and can use `value`. */
export const stepper = (root = '', panels = { a: 'A', b: 'B', c: 'C' }, item = '') =>
  `<StepperRoot ${root}>
    <StepperList aria-label="Steps">
      <StepperItem v-for="value in ['${Object.keys(panels).join("', '")}']" :key="value" :value ${item}>
        <StepperTrigger :id="'to-' + value">Step {{ value }}</StepperTrigger>
      </StepperItem>
    </StepperList>
    ${Object.entries(panels)
      .map(([value, content]) => `<StepperPanel id="${value}" value="${value}">${content}</StepperPanel>`)
      .join('')}
    <StepperPrevious id="back">Back</StepperPrevious><StepperNext id="next">Next</StepperNext>
  </StepperRoot>`
