<script setup lang="ts">
import * as FileUpload from 'plinth-vue/file-upload'
import UiButton from './UiButton.vue'
import UiIcon from './UiIcon.vue'

defineProps<{ maxFiles: number; maxFileSize: number }>()
const files = defineModel<File[]>({ required: true })

function download(file: File) {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  URL.revokeObjectURL(href)
}
</script>

<template>
  <FileUpload.Root
    v-slot="{ rejections }"
    v-model="files"
    multiple
    :max-files
    :max-file-size
    class="tk-files"
  >
    <FileUpload.Dropzone class="tk-dropzone">
      <FileUpload.Trigger as-child><UiButton icon="clip">Choose files</UiButton></FileUpload.Trigger>
      or drop them here
    </FileUpload.Dropzone>
    <FileUpload.Item v-for="(file, index) in files" :key="index" :file class="tk-file">
      <FileUpload.ItemPreview class="tk-file-preview" />
      <button
        type="button"
        class="tk-file-name"
        :aria-label="`Download ${file.name}`"
        @click="download(file)"
      >
        {{ file.name }}
      </button>
      <FileUpload.ItemRemove as-child
        ><UiButton variant="quiet"><UiIcon name="close" /></UiButton
      ></FileUpload.ItemRemove>
    </FileUpload.Item>
    <p v-for="({ message }, index) in rejections" :key="index" class="tk-file-error">{{ message }}</p>
  </FileUpload.Root>
</template>

<style scoped>
.tk-files {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.tk-dropzone,
.tk-file {
  display: flex;
  align-items: center;
  gap: 10px;
}
.tk-dropzone {
  padding: 6px;
  border: 1px dashed var(--demo-edge);
  border-radius: 10px;
  color: var(--demo-muted);

  &[data-dragging] {
    border-color: var(--demo-accent);
    background: var(--demo-tint);
  }
}
.tk-file-preview {
  width: 28px;
  height: 28px;
  border-radius: 4px;
  object-fit: cover;
}
.tk-file-name {
  min-height: 24px;
  margin-inline-end: auto;
  padding: 0;
  overflow: hidden;
  border: 0;
  background: none;
  color: var(--demo-accent);
  font: inherit;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.tk-file-error {
  margin: 0;
  color: var(--demo-danger);
  font-size: 13px;
}
</style>
