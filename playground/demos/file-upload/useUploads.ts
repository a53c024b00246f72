import { onScopeDispose, reactive, shallowReactive, watch, type Ref } from 'vue'
import { send } from './send'

interface Upload {
  status: 'Sending' | 'Sent' | 'Failed' | 'Cancelled'
  percent: number
  cancel(): void
}

/** Sends each file that joins the list, and cancels each that leaves it. */
export function useUploads(files: Ref<File[]>) {
  const uploads = shallowReactive(new Map<File, Upload>())

  async function start(file: File) {
    const controller = new AbortController()
    const { signal } = controller
    const upload = reactive<Upload>({
      status: 'Sending',
      percent: 0,
      cancel: () => controller.abort(),
    })
    uploads.set(file, upload)
    try {
      await send(file, { signal, onProgress: (to) => (upload.percent = to) })
      upload.status = 'Sent'
    } catch {
      upload.status = signal.aborted ? 'Cancelled' : 'Failed'
    }
  }

  watch(files, (list) => {
    for (const [file, upload] of uploads) {
      if (list.includes(file)) continue
      upload.cancel()
      uploads.delete(file)
    }
    for (const file of list) if (!uploads.has(file)) void start(file)
  })
  onScopeDispose(() => uploads.forEach((upload) => upload.cancel()))

  return { uploads, start }
}
