"""Drives a rack's instruments with PyVISA and PyMeasure, and prints what they read. Run by OutsideClientsTest."""

import re
import sys

PATIENCE_MS = 60_000
MODULE_MISSING = 77


def connect(address, write_termination):
    import pyvisa

    return pyvisa.ResourceManager("@py").open_resource(
        address,
        read_termination="\n",
        write_termination=write_termination,
        timeout=PATIENCE_MS,
        open_timeout=PATIENCE_MS,
    )


def identify(*addresses):
    for address in addresses:
        print(connect(address, "\n").query("*IDN?"))


def cycle(portmapper, *addresses):
    if int(portmapper):
        # This PyVISA-py knows no host,port form and always asks a portmapper: the rack's is on a free port.
        from pyvisa_py.protocols import rpc

        rpc.PMAP_PORT = int(portmapper)
    supply, load, scanner = (connect(re.sub(r",\d+::", "::", address), "\r\n") for address in addresses)

    # The blanks make the message longer than one VXI-11 write.
    supply.write(":APPL CH1,4.2," + " " * 2000 + "0.5")
    supply.write(":OUTP CH1,ON")
    print(supply.query_ascii_values(":MEAS:ALL? CH1")[1])
    supply.query(":OUTP CH1,OFF;*OPC?")

    load.write(":SOUR:CURR:LEV:IMM 1;:SOUR:INP:STAT ON")
    print(float(load.query(":MEAS:CURR?")))
    load.query(":SOUR:INP:STAT OFF;*OPC?")

    scanner.write("CONF:TEMP TC,K,(@101)")
    print(float(scanner.query("READ?")))
    for instrument in supply, load, scanner:
        instrument.close()


def charge_and_discharge(source_meter):
    source_meter.apply_voltage(voltage_range=20, compliance_current=0.5)
    source_meter.measure_current()
    source_meter.source_voltage = 4.2
    source_meter.enable_source()
    print(source_meter.current)
    source_meter.source_voltage = 3.0
    print(source_meter.current)
    source_meter.disable_source()
    source_meter.ask("*OPC?")


def keithley_2400(address):
    from pymeasure.adapters import PrologixAdapter
    from pymeasure.instruments.keithley import Keithley2400

    port, primary = re.fullmatch(r"PRLGX-ASRL(.+)::(\d+)::INSTR", address).groups()
    adapter = PrologixAdapter(port, int(primary), serial_timeout=PATIENCE_MS / 1000)
    # PyMeasure reads until the port falls silent. One line is the whole reply, on a computer of any speed.
    adapter.connection.readlines = lambda: [adapter.connection.readline()]
    charge_and_discharge(Keithley2400(adapter))


def keithley_2450(address):
    from pymeasure.adapters import VISAAdapter
    from pymeasure.instruments.keithley import Keithley2450

    adapter = VISAAdapter(address, "@py", read_termination="\n", write_termination="\n", timeout=PATIENCE_MS)
    charge_and_discharge(Keithley2450(adapter))


TASKS = {"identify": identify, "cycle": cycle, "keithley-2400": keithley_2400, "keithley-2450": keithley_2450}

try:
    TASKS[sys.argv[1]](*sys.argv[2:])
except ModuleNotFoundError as missing:
    print(missing, file=sys.stderr)
    sys.exit(MODULE_MISSING)
