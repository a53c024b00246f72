<script setup lang="ts">
import { Button, VisuallyHidden } from 'plinth-vue'
import * as FileUpload from 'plinth-vue/file-upload'
import * as Progress from 'plinth-vue/progress'
import { ref } from 'vue'
import { useUploads } from './useUploads'
import '../theme.css'
import '../gauge.css'
import '../upload.css'

const files = ref<File[]>([])
const { uploads, start } = useUploads(files)
</script>

<template>
  <div class="demo-stage">
    <FileUpload.Root v-model="files" multiple class="demo-upload sending">
      <FileUpload.Dropzone class="demo-dropzone">
        <FileUpload.Trigger class="demo-button">
          Upload files
        </FileUpload.Trigger>
      </FileUpload.Dropzone>
      <FileUpload.Item
        v-for="([file, { status, percent, cancel }], index) in uploads"
        :key="index"
        :file
        class="demo-file"
      >
        <Progress.Root class="demo-gauge demo-file-name" :value="percent">
          <Progress.Label>{{ file.name }}</Progress.Label>
          <span class="demo-gauge-value">{{ status }}</span>
          <Progress.Track class="demo-gauge-track">
            <Progress.Indicator class="demo-gauge-fill" />
          </Progress.Track>
        </Progress.Root>
        <VisuallyHidden role="status">
          {{ file.name }}: {{ status }}
        </VisuallyHidden>
        <!-- One button does both, so that it keeps focus. -->
        <Button
          class="demo-button"
          :disabled="status === 'Sent'"
          focusable-when-disabled
          @click="status === 'Sending' ? cancel() : start(file)"
        >
          {{ status === 'Sending' || status === 'Sent' ? 'Cancel' : 'Retry' }}
        </Button>
        <FileUpload.ItemRemove class="demo-button">×</FileUpload.ItemRemove>
      </FileUpload.Item>
    </FileUpload.Root>
  </div>
</template>

<style scoped>
.sending {
  width: min(100%, 380px);
}
</style>
