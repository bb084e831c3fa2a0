(export count next! (rename next! advance!) bump! first-of quiet where)
