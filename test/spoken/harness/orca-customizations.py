# Orca runs this file as it starts.
import os

from orca import debug, settings

# The file of `orca --debug-file` is buffered, so the tests could not read speech as it happens.
debug.debugFile = open(os.environ['ORCA_LOG'], 'w', buffering=1)
debug.debugLevel = debug.LEVEL_INFO

settings.enablePositionSpeaking = True
settings.enableKeyEcho = False
settings.enableBraille = False
settings.enableSound = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
