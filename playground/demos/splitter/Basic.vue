<script setup lang="ts">
import * as Splitter from 'plinth-vue/splitter'
import '../theme.css'
import '../splitter.css'
</script>

<template>
  <div class="demo-stage">
    <Splitter.Root class="demo-splitter">
      <Splitter.Panel
        class="demo-pane"
        default-size="140px"
        min-size="80px"
        max-size="50%"
        collapsible
      >
        Files
      </Splitter.Panel>
      <Splitter.Handle class="demo-handle" aria-label="Files" />
      <Splitter.Panel min-size="100px">
        <Splitter.Root class="demo-splitter" orientation="vertical">
          <Splitter.Panel class="demo-pane" default-size="65%" min-size="20%">
            Editor
          </Splitter.Panel>
          <Splitter.Handle class="demo-handle" aria-label="Editor" />
          <Splitter.Panel class="demo-pane" min-size="20%">
            Terminal
          </Splitter.Panel>
        </Splitter.Root>
      </Splitter.Panel>
    </Splitter.Root>
  </div>
</template>
