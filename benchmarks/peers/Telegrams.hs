-- telegrams.vespec as Copilot streams. Running this writes telegrams.c and its headers.
import Copilot.Compile.C99 (compile)
import Language.Copilot
import Prelude ()

slave :: Stream Bool
slave = extern "slave" Nothing

-- The first two data bytes, and the length of the packet.
word :: Stream Word16
word = extern "word" Nothing

bytes :: Stream Word32
bytes = extern "size" Nothing

before :: Stream Bool -> Stream Bool
before stream = [False] ++ stream

-- A variable: it takes the value where the condition holds, and keeps it elsewhere.
held :: Stream Bool -> Stream Word16 -> Stream Word16
held condition value = current
  where
    current = mux condition value ([0] ++ current)

-- [](premise => o conclusion), with a reset after each violation.
missed :: Stream Bool -> Stream Bool -> Stream Bool
missed premise conclusion = violation
  where
    violation = before (premise && not violation) && not conclusion

spec :: Spec
spec = do
  let fcode = held (not slave) (word `div` 4096)
      port = held (not slave) (word `mod` 4096)
      speed = held (slave && port == 0x101) word
      pollsData = not slave && fcode <= 4
      rightSize = bytes == (1 + (constant (2 :: Word32) .<<. fcode))
  trigger "on_unsolicited" (slave && not (before (not slave))) []
  trigger "on_unanswered" (missed pollsData (slave && rightSize)) []
  trigger "on_implausible" (missed (pollsData && port == 0x101) (speed <= 16000)) []

main = reify spec >>= compile "telegrams"
