<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as FileUpload from 'plinth-vue/file-upload'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../upload.css'

const files = ref<File[]>([])
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-form demo-form-field" name="receipts">
      <Field.Label class="demo-form-label">Receipts</Field.Label>
      <FileUpload.Root
        v-slot="{ rejections }"
        v-model="files"
        class="demo-upload"
        multiple
        accept="image/*,.pdf"
        :max-files="3"
        :max-file-size="2_000_000"
      >
        <FileUpload.Dropzone class="demo-dropzone">
          Drop or paste files here
          <FileUpload.Trigger class="demo-button">
            Choose files
          </FileUpload.Trigger>
        </FileUpload.Dropzone>
        <FileUpload.Item
          v-for="(file, index) in files"
          :key="index"
          :file
          class="demo-file"
        >
          <FileUpload.ItemPreview />
          <span class="demo-file-name">{{ file.name }}</span>
          <FileUpload.ItemRemove class="demo-button">
            Remove
          </FileUpload.ItemRemove>
        </FileUpload.Item>
        <p
          v-for="({ message }, index) in rejections"
          :key="index"
          class="demo-form-error"
        >
          {{ message }}
        </p>
      </FileUpload.Root>
      <Field.Description class="demo-form-hint">
        Up to three pictures or PDFs, of 2 MB each.
      </Field.Description>
    </Field.Root>
  </div>
</template>
