"""Has Python's logging write events. The arguments are those of WriteLogs.java, with a date format after the layout."""
import logging
import sys

layout, date_format, *rest = sys.argv[1:]
style = '{' if '{message' in layout else '%'
logging.basicConfig(stream=sys.stdout, **({'format': layout, 'datefmt': date_format or None, 'style': style} if layout else {}))

for millis, level, logger, thread, message, failure in zip(*[iter(rest)] * 6):
    thrown = None
    if failure:
        try:
            exec(compile('raise ValueError(failure)', 'till.py', 'exec'))
        except ValueError as error:
            # Less this file's frame, whose path is the machine's.
            thrown = (ValueError, error, error.__traceback__.tb_next)
    record = logging.LogRecord(logger, getattr(logging, level), 'till.py', 41, message, None, thrown, 'ring')
    record.created, record.msecs = int(millis) / 1000, int(millis) % 1000
    record.threadName, record.process = thread, 812
    logging.root.handlers[0].emit(record)
