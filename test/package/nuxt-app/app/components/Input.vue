<template>
  <p data-from="app">Input</p>
</template>
