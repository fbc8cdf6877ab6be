"""EPANET's answers, from a network built through its toolkit with none of the product's code."""

import warnings

from epanet import toolkit as en

from tests.hydraulics.designs import table

BORES = {(row["material"], float(row["nominal_in"])): float(row["bore_in"]) for row in table("pipe-bores")}


def number(text):
    return float(str(text).split()[0])


def bore(pipe):
    return BORES[pipe["material"], number(pipe["size"])]


class Project:
    """Opens in the working directory, where EPANET keeps its scratch files."""

    def __init__(self, path=None):
        self.handle = en.createproject()
        if path:
            en.open(self.handle, str(path), "epanet.rpt", "")
        else:
            en.init(self.handle, "epanet.rpt", "", en.GPM, en.HW)
            en.setoption(self.handle, en.ACCURACY, 1e-7)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        en.deleteproject(self.handle)

    def solve(self):
        with warnings.catch_warnings():
            # Trial heads, and a force main's ends, may well have negative pressures.
            warnings.simplefilter("ignore")
            en.openH(self.handle)
            en.initH(self.handle, en.INITFLOW)
            en.runH(self.handle)
            en.closeH(self.handle)

    def node(self, name, what):
        return en.getnodevalue(self.handle, en.getnodeindex(self.handle, name), what)

    def head(self, name):
        return self.node(name, en.HEAD) - self.node(name, en.ELEVATION)

    def flow(self, link):
        return en.getlinkvalue(self.handle, en.getlinkindex(self.handle, link), en.FLOW)


class Oracle(Project):
    """The first zone of a design from `random_design`."""

    def __init__(self, data):
        super().__init__()
        self.data, self.zone = data, data["zones"][0]
        self.laterals, self.throttles = [], {}
        en.addnode(self.handle, "tank", en.RESERVOIR)
        node = self.extend("tank", "start", 0, 0, 8)
        for index, pipe in enumerate(data["force_main"]):
            length = number(pipe["length"]) + number(pipe["fittings_length"])
            node = self.extend(node, f"main{index}", 0, length, bore(pipe))
        tees = {0: self.extend(node, "valve", 0, 0, 2)}
        stations = [number(station) for group in self.zone["laterals"] for station in group["stations"]]
        for station in sorted(set(stations) - {0}, key=abs):
            nearest = max((known for known in tees if known * station >= 0), key=abs)
            run = abs(station - nearest)
            tees[station] = self.extend(tees[nearest], f"tee{station}", 0, run, bore(self.zone["manifold"]))
        for group in self.zone["laterals"]:
            for station, level in zip(group["stations"], group["elevation"], strict=True):
                for _ in range(2 if group["feed"] == "center" else 1):
                    self.add_lateral(group, tees[number(station)], number(level))

    def extend(self, start, name, elevation, length, diameter):
        en.setjuncdata(self.handle, en.addnode(self.handle, name, en.JUNCTION), elevation, 0, "")
        link = en.addlink(self.handle, name, en.PIPE, start, name)
        en.setpipedata(self.handle, link, length or 1e-3, diameter, 150, 0)
        return name

    def set_loss(self, link, feet, gpm):
        index = en.getlinkindex(self.handle, link)
        speed = 0.4085 * gpm / en.getlinkvalue(self.handle, index, en.DIAMETER) ** 2
        en.setlinkvalue(self.handle, index, en.MINORLOSS, max(feet * 64.4 / speed**2, 1e-12))

    def add_lateral(self, group, node, level):
        name, holes, k = f"L{len(self.laterals)}", group["orifices"], self.data["orifice_coefficient"]
        if "disc" in group:
            node = self.extend(node, f"{name}disc", 0, 0, 2)
            self.set_loss(node, 1, k * number(group["disc"]) ** 2)
        if group.get("throttled"):
            node = self.extend(node, f"{name}valve", 0, 0, 2)
            self.throttles[node] = len(self.laterals)
        names = []
        for index in range(holes["count"]):
            at = number(holes["first"]) + index * number(holes["spacing"])
            drop = number(group.get("fall", 0)) / 12 * at / number(group["length"])
            run = number(holes["spacing" if index else "first"])
            node = self.extend(node, f"{name}-{index}", level - drop, run, bore(group))
            emitter = k * number(holes["size"]) ** 2 / 0.4333**0.5
            en.setnodevalue(self.handle, en.getnodeindex(self.handle, node), en.EMITTER, emitter)
            names.append(node)
        self.laterals.append(names)

    def heads(self):
        return [[self.head(name) for name in names] for names in self.laterals]

    def feed_at(self, grade):
        en.setnodevalue(self.handle, en.getnodeindex(self.handle, "tank"), en.ELEVATION, grade)
        self.solve()
        return min(map(min, self.heads()))

    def answer(self):
        tdh = self.node("start", en.HEAD) - number(self.data["tank"]["pump_off_elevation"])
        return self.flow("main0"), tdh, self.heads()

    def design_point(self):
        """Turn each valve a little and find the feed again, as an installer would, until nothing changes."""
        residual, grade = number(self.data["residual_head"]), 150.0
        losses = dict.fromkeys(self.throttles, 0.0)
        for _ in range(400):
            for _ in range(30):
                short = residual - (lowest := self.feed_at(grade))
                if abs(short) < 1e-4:
                    break
                grade += short * 0.05 / (self.feed_at(grade + 0.05) - lowest)
            self.set_loss("valve", number(self.data["valves"]["zone_valve_loss"]), self.flow("main0"))
            heads = self.heads()
            # What each lateral would have to spare with its valve open. The least of these needs no valve.
            spare = [min(each) - residual for each in heads]
            for valve, index in self.throttles.items():
                spare[index] += losses[valve]
            turned = {valve: spare[index] - min(spare) for valve, index in self.throttles.items()}
            for valve, loss in turned.items():
                self.set_loss(valve, loss, self.flow(valve))
            still = all(abs(turned[valve] - losses[valve]) < 2e-4 for valve in losses)
            losses = turned
            if still and abs(self.feed_at(grade) - residual) < 5e-4:
                return self.answer()
        raise AssertionError("EPANET's design point did not settle")

    def operating_point(self):
        """After `design_point`, whose valve settings it keeps."""
        en.deletelink(self.handle, en.getlinkindex(self.handle, "start"), en.UNCONDITIONAL)
        pump = en.addlink(self.handle, "pump", en.PUMP, "tank", "start")
        en.addcurve(self.handle, "curve")
        for index, (flow, head) in enumerate(self.data["pump"]["curve"], 1):
            en.setcurvevalue(self.handle, 1, index, number(flow), number(head))
        en.setheadcurveindex(self.handle, pump, 1)
        self.feed_at(number(self.data["tank"]["pump_off_elevation"]))
        return self.answer()
