import os
import signal

# A shell starts a background job with SIGINT ignored, and the commands that the tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

# The commands that the tests run leave nothing in the home folder. The tests of the cache switch it on again.
os.environ["CLAUSOLA_NO_CACHE"] = "1"
