<script setup lang="ts">
import * as Popover from 'plinth-vue/popover'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const access = ref('view')
const expires = ref(true)
</script>

<template>
  <div class="demo-stage">
    <Popover.Root>
      <Popover.Trigger class="demo-button">Share</Popover.Trigger>
      <Popover.Positioner :side-offset="10">
        <Popover.Popup class="demo-popup demo-card demo-fade">
          <Popover.Arrow class="demo-arrow" />
          <Popover.Title class="demo-heading">Share this page</Popover.Title>
          <Popover.Description class="demo-about">
            Nobody needs an account to open it.
          </Popover.Description>
          <p>
            <label class="demo-field">
              Visitors can
              <select v-model="access">
                <option>view</option>
                <option>comment</option>
                <option>edit</option>
              </select>
            </label>
          </p>
          <label class="demo-field">
            <input v-model="expires" type="checkbox" />
            Only for a week
          </label>
          <div class="demo-actions">
            <Popover.Close class="demo-button demo-primary">Done</Popover.Close>
          </div>
        </Popover.Popup>
      </Popover.Positioner>
    </Popover.Root>
    <p class="demo-note">
      Visitors can {{ access }}{{ expires ? ' for a week' : '' }}
    </p>
  </div>
</template>
